### Reading tables: delimited text, workbooks and logs.

## Parts that other entries take as arguments

# A `$fix` is one of these two.
table-fix-line = `{ $line }`
table-fix-setting = `{ $setting }` in `{ $key }`
table-in-cell = { $finding } (sheet `{ $title }`, cell { $cell })
table-in-row = { $finding } (sheet `{ $title }`, row { $line })
table-lines = { $count ->
    [one] line { $lines }
   *[other] lines { $lines }
}
table-first-lines = lines { $lines }, …
table-lines-and-reason = { $lines }: { $reason }

## How a table was read

table-separator-tab = tab
table-separator-semicolon = semicolon
table-separator-comma = comma
table-separator-bar = bar
table-separator-spaces = spaces
table-day-first = day first
table-month-first = month first
table-year-first = year first
table-reason-incomplete = a needed value is missing
table-reason-lacks = no { $role }
table-reason-one-of = { $reasons }
table-reason-not-selected = not selected by `where`
table-reason-listed = listed in `skip_rows`
table-reason-summary = summary row
table-reason-repeated-header = repeated header
table-reason-event = an event without a reading
table-reason-another-table = another table begins here

## Text, and tables in the spec

table-no-source = this table names no file and has no rows
    .help = give `file = "lab.csv"`, or both `header` and `rows`
table-inline-row-width = this row has { $values } values for { $headers } headers
    .help = give one value for each header; write "" for an empty cell
table-unknown-encoding = unknown encoding `{ $label }`
table-other-format = `{ $file }` is neither a text table nor a workbook
    .help = open it in a spreadsheet program and save it as CSV or XLSX
table-unclosed-quote = a quote in this row is not closed, so it swallows the rows below
    .help = close the quote, or remove it
table-row-width = this row has { $cells } cells, and the header has { $headers }
    .help = put a cell that holds the separator in quotes; a file with decimal commas needs semicolons or tabs between its cells

## Workbooks

table-workbook-damaged = this workbook cannot be read: { $cause }
table-workbook-broken = this workbook cannot be read: its structure is broken
table-save-workbook-again = open it in a spreadsheet program, remove any password, and save it as XLSX or CSV
table-unknown-sheet = the workbook has no sheet `{ $title }`
table-empty-workbook = `{ $file }` has no filled cell
    .help = check that it is the right file and sheet
table-no-sheet-fits = no sheet of `{ $file }` has the columns that are needed; look at { $titles }
table-several-sheets-fit = more than one sheet of `{ $file }` has the columns that are needed; look at { $titles }
table-name-the-sheet = name the sheet: { $fix }

## Limits

table-row-too-long = over the limit of { $columns } columns or { $mebibytes } MiB in one row
    .help = check for a quote that is never closed, and that the file is a table
table-too-many-rows = over the limit of { $most } rows
    .help = thin a log out, or merge equal lives with a `count` column
table-too-many-cells = over the limit of { $most } cells in a workbook
    .help = delete stray cells far from the table, or save the sheet as CSV
table-workbook-too-large = over the limit of { $mebibytes } MiB for an unpacked workbook
    .help = save the sheet as CSV

## Columns

table-no-numbers = this table has no rows of numbers
    .help = check that it is the right file, sheet and range, and that the export is complete
table-no-numbers-under = this table has no rows of numbers; the row that is most like a header has { $cells }
    .help = check that it is the right file and sheet, and that the export is complete; a header below the first 300 rows needs `range`
table-add-column-or-condition = add such a column; or, if it is there, name it like { $fix }; or, if all rows share one value, give it as `conditions.{ $role }`
table-no-column = no column holds the `{ $role }`; the headers are { $headers }
table-no-column-nor-header = no column holds the `{ $role }`; the table has no header
table-add-column = add such a column; or, if it is there, name it like { $fix }
table-add-column-or-encoding = add such a column; or, if it is there, name it like { $fix }; if the headers look garbled, give the file's `encoding`
table-unknown-column = there is no column `{ $name }`; the headers are { $headers }
table-give-header-or-position = give a header, or a position counted from 1
table-several-columns = more than one column could be the `{ $role }`: { $headers }
    .help = say which, like { $fix }; for replicates, give a list of them; for tables side by side, give the `range` of one
table-column-in-two-roles = one column is given as both `{ $first }` and `{ $second }`
    .help = give each role its own column in `columns`
table-time-and-cycles = this table has both a time and a cycles column
    .help = say which one is the life, for example { $fix }
table-unnamed-condition = is `{ $header }` the `{ $role }` of the test?
    .help = if so, write { $fix }; if not, `columns.{ $role } = false`

## Units

table-unknown-unit = `{ $given }` is not a unit of `{ $role }`
table-units-disagree = the spec says `{ $given }`, but the header `{ $header }` says `{ $stated }`
    .help = correct whichever is wrong
table-no-unit = the column `{ $header }` states no unit of `{ $role }` that is known, and a unit is never guessed
    .help = put the unit in the header, in brackets, or in the spec, like { $fix }; among the known ones are { $units }
table-not-a-peak = `{ $header }` is a stress { $measure }, and the peak stress is needed
    .help = have it converted with the tests' `load_ratio`: { $fix }
table-mixed-dimensions = this `{ $role }` is { $kind }, unlike those above it
    .help = use one kind of unit in a column
table-looks-like-fractions = no `{ $role }` here is above { $limit } %, so they look like fractions of 1
    .help = if 0.85 means 85 %, write { $fix }; if not, `unit = "%"`

## Numbers

table-ambiguous-decimal = `{ $cell }` is ambiguous: nothing in this file says whether that is a decimal mark or a thousands separator
    .help = write { $fix } if the decimal mark is a comma, or `decimal = "."` if it is a point
table-not-a-number = `{ $cell }` is not a number, and the `{ $role }` must be one
table-keep-to-points = this file is read with a decimal point; write all its numbers that way, or check `decimal`
table-keep-to-commas = this file is read with a decimal comma; write all its numbers that way, or check `decimal`
table-write-one-number = correct the cell: it must hold one number, perhaps with its unit
table-write-the-temperature = write the temperature itself, such as 23
table-correct-or-declare-missing = correct the cell; if it means "no reading", write { $fix }

## Values that cannot be true

table-value-too-large = `{ $cell }` cannot be a `{ $role }`, which must be of a believable size
table-impossible-humidity = `{ $cell }` cannot be a `{ $role }`, which must be from { $low } to { $high } %
table-impossible-temperature = `{ $cell }` cannot be a `{ $role }`, which must be from { $low } to { $high } °C
table-impossible-logged-temperature = `{ $cell }` cannot be a `{ $role }`, which must be from { $low } to { $high } °C in a series
table-value-not-positive = `{ $cell }` cannot be a `{ $role }`, which must be above zero
table-value-not-whole = `{ $cell }` cannot be a `{ $role }`, which must be a whole number
table-value-no-gain = `{ $cell }` cannot be a `{ $role }`, which must be a gain in mass
table-value-negative = `{ $cell }` cannot be a `{ $role }`, which must be zero or more
table-correct-value-or-unit = correct the cell or its unit; if it means "no reading", write { $fix }

## Lives

table-unknown-status = does the status `{ $cell }` mean that the specimen failed, or that it ran out?
    .help = such marks mean opposite things in different labs; sort { $marks } into the lists of { $fix }
table-sign-contradicts-status = the sign before this life contradicts the row's status
    .help = `>` marks a run-out; correct one of the two
table-no-upper-limit = without an upper limit, this row could be a failure or a run-out
    .help = add a `status` column; or write `>` before a run-out's time, and an exact failure's time in both columns
table-life-limits-swapped = the upper limit of this life is below the lower one
    .help = swap them, or correct the cell
table-life-of-zero = a life must be above zero
    .help = for a failure before the first inspection, write `<` and the time of that inspection

## Which rows count

table-unclear-row = is the row labelled `{ $label }` a specimen?
    .help = if it is not, write { $skip }; if it is, `{ $keep }`
table-unlabelled-mean = this row looks like the mean of the rows above it
    .help = if it is, label it "Mean" or delete it; if it is a specimen, move it up among the others
table-second-table = `{ $cell }` begins a second table, with another header or unit than the first
    .help = give the `range` of the table that is meant; to stack several, list each in `data` with its `range` and `conditions`
table-where-names-no-column = `where` names `{ $name }`, and no column is called that
table-where-names-several-columns = `where` names `{ $name }`, and more than one column is called that
table-where-matches-nothing = no row has `{ $value }` under `{ $name }`
    .help = correct `where`; the column holds { $cells }
table-no-rows = no row of this table can be used
table-all-rows-left-out = no row of this table can be used; { $reasons }
table-check-file-and-settings = check the file, and `where` and `columns` if the spec has them
table-rows-left-out = { $count ->
    [one] { $count } row left out ({ $reason }): { $lines }
   *[other] { $count } rows left out ({ $reason }): { $lines }
}
    .help = fill them in, or waive this with the reason why they are empty

## Logs

table-not-a-timestamp = `{ $text }` is not a date and time
    .help = write it like 2025-08-01 13:00, or give a column of elapsed time a unit, like `time [h]`
table-unknown-date-format = `{ $pattern }` does not say in which order a date's parts come
    .help = write it like "DD.MM.YYYY" or "MM/DD/YY"
table-invalid-dates = the dates of this log are not valid in any one order of day, month and year
    .help = check `date_format`, and that all dates are spelt one way
table-ambiguous-dates = the dates of this log are ambiguous: day first and month first both give regular steps
    .help = write { $fix } for day first, or "MM/DD/YYYY" for month first
table-time-stands-still = the timestamps of this log do not advance from row to row
    .help = a log needs samples at different times, in order; if the time of day has its own column, write { $fix }
table-log-has-gaps = { $count ->
    [one] this log, with a usual step of { $step }, has { $count } gap: before { $lines }
   *[other] this log, with a usual step of { $step }, has { $count } gaps: before { $lines }
}
    .help = the missing time is left out; check that it was no harsher than the rest, or set `max_gap`

## Wide sheets

table-stray-column = column { $position }, `{ $header }`, holds numbers among the results, and its header does not say what they are
    .help = head it with a condition, like `168 h`; or list the positions of all columns of results, like { $fix }
table-columns-are-empty = these columns hold no result: { $headers }
    .help = enter 0 for specimens that fell apart; remove the column if the test was not made
table-column-lacks-condition = column { $position }, `{ $header }`, states no `{ $role }`, while other columns of results do
    .help = write it in that column's header, or above the first column of its group

## Ranges, conditions and stacks

table-not-a-range = `{ $range }` is not a range of cells
    .help = give its top left and its bottom right cell, like "A3:F20", and the sheet as `sheet`
table-range-needs-file = a table in the spec has no `range`
    .help = remove it, and keep only the rows that are meant
table-condition-has-column = the table gives the `{ $role }` itself, so `conditions` cannot
    .help = remove it from `conditions`; or, if that column means something else, add `columns.{ $role } = false`
table-condition-not-valid = `{ $text }` is not a possible `{ $role }`
    .help = write one number with a decimal point and its unit, like `{ $example }`
table-condition-not-a-status = `{ $text }` is not a status
    .help = write "failed" or "run-out"
table-part-twice = these specimens are listed before, and would count twice
    .help = give each entry of the list its own `file`, `sheet`, `range` or `where`
table-parts-differ-in-unread = these tables differ in their `{ $role }`, which this test takes no account of
    .help = keep only the tables of one { $role }
table-parts-differ-in-roles = some of the stacked tables give the `{ $role }`, and others do not
    .help = give it for the others too, as a column or as `conditions.{ $role }`
table-parts-differ-in-dimension = the `{ $role }` is { $second } here, and { $first } in the tables before
    .help = give each table of forces its `specimen_area`, or convert one of them
table-parts-differ-in-loads = the stacked tables state their loads in different ways
    .help = give each its load ratio, as a column or as `conditions.load_ratio`

## Means, curves and weighings

table-spread-not-said = nothing says whether the number after ± is a standard deviation, a standard error or a range
    .help = if it is the standard deviation of the specimens, head the column "mean ± SD", or write { $fix }; otherwise give the single specimens
table-means-lack-count = these are means, and nothing says of how many specimens
    .help = add a column `n`; or, if it is the same for all, write { $fix }
table-means-lack-deviation = `{ $header }` holds means, which scatter less than specimens do
    .help = give the single specimens, or add the columns `SD` (of the specimens, in the means' unit) and `n`; only if each row is one specimen, write { $fix }
table-deviation-in-other-unit = the standard deviations are in another kind of unit than the means
    .help = give them in the unit of the means, or in % of them
table-summary-incomplete = this mean lacks its standard deviation, or is of no specimen
    .help = fill in `SD` and `n`, or remove the row
table-is-summarised = `{ $key }` gives means and standard deviations, so its errors are taken to be normal, and its plots show evenly spread stand-ins for the specimens
    .help = give the single specimens, so that outliers and a second failure mode can show
table-area-is-cross-section = `{ $header }` is the width times the thickness, and so the adherend's cross-section and not the bonded area
    .help = add a column `overlap`, or give the bonded area like { $fix }
table-is-a-curve = this is the raw curve of one specimen, and not a list of specimens
    .help = give a table of results; or keep each specimen's curve in a file of its own, and write `data = { "{" } file = "curve-*.csv", take = "peak" { "}" }` with your files' names
table-peak-needs-strength = `take = "peak"` gives strengths, and this table needs something else
    .help = remove `take`, and give a table of results
table-curve-lacks-condition = a curve does not state its `{ $role }`
    .help = list the curves of each condition in `data`, with `conditions.{ $role }`
table-no-dry-mass = it is not clear which dry mass belongs to this weighing
    .help = give each specimen a row with the time 0, and name the specimens in a column `specimen`
table-lighter-than-dry = this specimen weighs far less than when it was dry
    .help = check the cell, and that its dry mass is that of the same specimen
table-formula-without-value = this cell holds a formula whose value was never stored
    .help = open the workbook in a spreadsheet program, and save it again
table-impossible-load-ratio = `{ $cell }` is not a load ratio from −1 to below 1

## Gaps

table-mixed-groups = the column `{ $header }` splits the results into groups that differ ({ $p }), and they are pooled: { $names }
    .help = select the group that the joint is made like, with { $fix }
table-mixed-columns = the headers split the results into groups that differ ({ $p }), and they are pooled: { $names }
    .help = select the columns of the group that the joint is made like, with { $fix }
table-mixed-blocks = the { $count } blocks under titles or repeated headers differ ({ $p }), and they are pooled
    .help = select the block that the joint is made like, with { $fix }
table-unmarked-run-outs = { $count } lives equal the longest, { $longest } { $unit }, as run-outs do, and all count as failures
    .help = mark each run-out in a column `status`, or with `>` before its life; only if all did fail, write { $fix }
table-log-is-coarse = this log has a reading every { $step }, which hides the peaks and the daily cycle
    .help = use four or more readings a day, or add each day's minimum and maximum temperature
table-log-loses-extremes = rows that are left out for want of another value reach { $lost }, which no other row does
    .help = fill in their humidity; or, if no model needs it, add `columns.humidity = false`
table-history-is-blank = { $share } of the rows of this load history have no load, so their cycles are missing
    .help = cut the history to a stretch without holes, and repeat it more often

## Further faults of logs

table-several-sensors = this log mixes the readings of several sensors, in the column `{ $header }`: { $names }
    .help = select the one at the joint, with { $fix }
table-lowest-humidity = `{ $header }` is the lowest humidity, which would make the climate look dry
    .help = add the mean humidity or the dew point to the log; or, if the joint stays dry, add `columns.humidity = false`
table-not-twelve-months = a table of normals has each of the twelve months once, and this has { $count } rows
    .help = give one row for each month; a log needs a column of dates
table-minimum-above-maximum = the lowest temperature of this row is above its highest
    .help = correct the cells, or check which column is which
table-too-many-days = this log of minima and maxima has more than { $most } days
    .help = keep the last thirty years
table-impossible-in-weather-file = `{ $cell }` is not a `{ $role }` that an EPW file may hold

## Inspection

inspect-no-table = no table of test results and no log was found in `{ $file }`
    .help = give each column a header with its unit, like `Strength [MPa]`; the manual's page on data files shows the shapes that are read

## Failure modes and properties

table-unknown-failure-mode = { $count ->
    [one] one specimen is left unclassified, since its failure mode is not understood: { $cells }
   *[other] { $count } specimens are left unclassified, since their failure modes are not understood: { $cells }
}
    .help = write CF, AF or SF, and a mixture with its shares, like `80% CF / 20% AF`; or, for words of your own, { $fix }
table-property-in-several-units = the parts of this table give the property in different units, which cannot be converted
    .help = write it in one unit, and spell that alike in every header
limit-has-no-one-unit = `limit` is in the unit of the property's column, and these data have several, or are divided by an area
    .help = give `threshold`, a share of the initial value; or state one unit in the header, and name the column as `columns.property`

## Tests that are still running

table-has-no-results-yet = { $count ->
    [one] the one row of this table has no result yet
   *[other] none of the { $count } rows of this table has a result yet
}
    .help = fill the results in as they come; until a test has some, nothing can be evaluated
table-pending-results = `{ $key }` has no results for its last { $pulls ->
    [one] pull
   *[other] { $pulls } pulls
}; so far, { $so_far }
    .help = the next pull is due after { $next }, and the test ends after { $last }; for specimens that fell apart, enter 0
table-results-mostly-blank = `{ $key }` has no results for { $count } specimens, which are most of those of their condition
    .help = enter them when they are known: 0 for a specimen that fell apart, and a run-out for one that still holds; delete the rows of any that will not be tested
so-far-only-controls = only the controls are measured
so-far-changed = the greatest change is to { $share } of the controls, after { $pull }
so-far-measured = the latest results are those after { $pull }
table-broken-without-result = `{ $key }` has no result for specimens whose bond broke ({ $lines }), so the weakest may be left out
    .help = enter their results: 0 for a specimen that fell apart before its test, and for a life the time by which it had broken, as in `< 24`; delete a row only if its test was spoilt
table-blank-batches = specimens without a batch ({ $lines }) are counted in the batch above them, or else in the first
    .help = write the batch in every row, since the bound rests on how the batches differ
table-goes-on-below-range = the table goes on below its `range`, and those rows are left out ({ $lines })
    .help = if they are specimens of this test, extend the range, or leave its end open, as in `range = "A1:F"`
