### Entries of `spec`.

## Includes

include-loop = `{ $file }` includes itself, directly or through other files
    .help = remove one `include` of the loop
too-many-includes = over the limit of { $files } includes, { $depth } deep
    .help = include each file once, from the spec itself
spec-too-large = over the limit of { $mebibytes } MiB for a spec with its includes
    .help = move long tables into data files
format-too-new = this file has format { $written }, and this bondlife reads format { $newest }
    .help = install a newer bondlife

## TOML

nesting-too-deep = over the limit of { $levels } levels of nesting
    .help = remove the surplus brackets or dots
toml-invalid = this is not valid TOML: { $cause }
toml-use-straight-quotes = use straight quotes: "25 years"
toml-retype-wide-characters = this line has a full-width or non-breaking character; retype its spaces, brackets and = sign
toml-use-forward-slashes = write a Windows path with forward slashes, or in single quotes: 'data\lab.csv'
toml-finish-merge = finish the merge: remove the conflict markers
toml-merge-duplicates = a key or a table may appear only once; merge the two
toml-close-quote = close the text with a second quote
toml-use-decimal-point = write a decimal point and no thousands separator: 0.067
toml-quote-text = put text, and numbers with units, in quotes: "25 years"
toml-quote-name = put a name with letters beyond A to Z in quotes: [factors."熱劣化"]
toml-check-line = a line is `key = value`, a `[table]` heading or a `# comment`; check its quotes and brackets

## Keys

unknown-key-in-spec = unknown key `{ $name }` in the spec
unknown-key-in-table = unknown key `{ $name }` in [{ $table }]
key-belongs-at-top = move `{ $name }` to the top of the file, above the first [table]
key-belongs-in-table = `{ $name }` belongs in [{ $home }]; the keys here are { $keys }
key-of-other-method = `{ $name }` does not apply to the method `{ $method }`
    .help = remove it; this method takes { $keys }
spec-lacks-format = the spec lacks `format`
    .help = add `format = 2` as the first line
spec-lacks-table = the spec lacks `{ $name }`
    .help = add a [{ $name }] table; `bondlife init` writes a complete example
spec-table-lacks-key = { "[" }{ $table }] lacks `{ $name }`
    .help = add `{ $line }`. { $description }

## Values

write-like-example = write it like `{ $line }`
value-not-finite = `{ $key }` must be a finite number
value-of-wrong-type = `{ $key }` must be { $types }
type-text = text in quotes
type-number = a number without quotes
type-whole-number = a whole number
type-list = a list in [brackets]
type-flag = true or false
type-table = a table
value-not-a-choice = `{ $typed }` is not a choice for `{ $name }`
value-beyond-limit = `{ $key }` is { $written }, but must be { $limit }
value-outside-limits = `{ $key }` is { $written }, but must be { $lower } and { $upper }
limit-at-least = at least { $limit }
limit-above = above { $limit }
limit-at-most = at most { $limit }
limit-below = below { $limit }
write-as-percentage = for a percentage, write { $example }
reliability-is-never-certain = no design reaches certainty; give the share that must survive, such as 0.99999
reliability-is-not-defect-rate = R is the share that survives; for the share that may fail, use `defect_rate`
list-too-short = `{ $key }` needs at least { $least } entries
list-too-long = `{ $key }` takes at most { $most } entries
waiver-lacks-reason = a waiver needs a reason
    .help = say why this warning is acceptable for this joint
spec-unreadable = the spec cannot be read: { $cause }
    .help = compare the spec with `bondlife schema`; lists in `columns` hold headers or positions

## Quantities

quantity-lacks-unit = { $number } needs a unit
write-fraction-or-percentage = write a fraction of 1 without quotes, as { $number }; a percentage needs its % sign
write-number-with-unit = write the number and its unit in quotes, such as { $example }
quantity-lacks-number = "{ $written }" does not start with a number
    .help = write it like { $example }
quantity-has-separator = "{ $written }" has a comma or a space inside its number
    .help = in a spec, write a decimal point and no thousands separator: 1234.5
quantity-out-of-range = "{ $written }" is out of range
range-of-temperature = give a temperature between -272 °C and { $most } °C
range-of-swing = give a difference from 0 to { $most } K
range-of-humidity = give 0 % to 100 %
range-of-fraction = give more than 0 % and at most 100 %
range-of-portion = give 0 % to 100 %
range-of-probability = give more than 0 % and below 100 %
range-of-energy = give an energy from 0 to { $most } eV
range-of-magnitude = give a value above zero, and check its exponent
spec-unit-unknown = unknown unit `{ $unit }`
spec-unit-of-other-dimension = `{ $unit }` is { $found }, but this must be { $wanted }
write-with-known-unit = write it like { $example }; the units are { $units }
spec-unit-garbled = the unit `{ $unit }` is garbled
    .help = save the file with the encoding UTF-8
share-not-time-per-time = `{ $unit }` is not a time per time
    .help = write a share like "4 months/year", "8 h/day" or "33 %"

not-in-a-scenario = `{ $stray }` cannot stand in a scenario
    .help = give it once, at the top of the spec
include-is-no-list = `include` must be a list of paths
    .help = write it like `include = ["material.toml"]`
shared-specimens = the scenario `{ $other }` has another `{ $key }`, and reads the same specimens for { $tests }
    .help = give each scenario its own `data`, or its own `where`; if these specimens do stand for both, waive this with the reason
shared-declared-strength = the scenario `{ $other }` has another `{ $key }`, and the same declared strength
    .help = a scenario inherits what it does not set; declare the strength again where it does not hold
