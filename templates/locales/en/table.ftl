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
    .help = check that it is the right file and sheet, and that the export is complete
table-no-column = no column holds the `{ $role }`; the headers are { $headers }
table-no-column-nor-header = no column holds the `{ $role }`; the table has no header
table-add-column = add such a column; or, if it is there, name it like { $fix }
table-add-column-or-encoding = add such a column; or, if it is there, name it like { $fix }; if the headers look garbled, give the file's `encoding`
table-unknown-column = there is no column `{ $name }`; the headers are { $headers }
table-give-header-or-position = give a header, or a position counted from 1
table-several-columns = more than one column could be the `{ $role }`: { $headers }
    .help = say which, for example { $fix }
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
    .help = put the unit in the header, like `[{ $unit }]`, or in the spec, like { $fix }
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
    .help = put each table in a file or a sheet of its own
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
