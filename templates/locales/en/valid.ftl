### Keys of a spec that do not go together.

## The spec as a whole

too-many-entries = over the limit of { $most } entries in [{ $section }]
    .help = split the spec, or move a long list into a log or a load history
strength-without-load = { "[" }strength] has no load to be compared with
    .help = add `max_load = "0.10 MPa"` to [requirements]
strength-without-temperature = { "[" }strength] needs [temperature]: adhesives weaken when hot or cold
    .help = add [temperature] with `data`, or with `value = 1.0` if the joint stays at room temperature
factors-without-strength = factors, bases and [temperature] scale a strength, and there is none
    .help = add [strength] with `data`, or `mean` and `cv`
add-something-to-check = add [strength] and [temperature] for a safety factor, or a [life.NAME] check; `bondlife plan` says which tests to run
load-without-check = nothing is checked against `max_load`
    .help = { add-something-to-check }
nothing-to-check = this spec has nothing to check or plan
    .help = { add-something-to-check }

## Requirements and joint

reliability-missing = { "[" }requirements] lacks `reliability`
    .help = add `reliability = 0.99999`, or `defect_rate = 1e-5`
reliability-twice = `reliability` and `defect_rate` say the same thing
    .help = keep one of them
shape-sizes = the sizes do not match the shape's `kind`
    .help = a rectangle has `width` and `length`, a strip has `width`, and a disc has `diameter`
area-differs-from-shape = `bond_area` differs from the { $area } mm2 of the `shape`
    .help = remove `bond_area`, or correct the shape
dimension-mismatch = this is { $found }, and { $needed } is needed
add-an-area = a force and a stress meet through an area: add `bond_area = "312.5 mm2"` to [joint], or `specimen_area` to data that are forces
no-area-converts = give it in { $unit }; no area converts between these two

## Environment

entry-name-twice = the name `{ $name }` is used by [{ $earlier }] too
    .help = rename one: names are unique across phases, cycles, loads, series and `sustained_load`
share-and-duration = this phase has both a `share` and a `duration`
    .help = keep one of them
frequency-missing = this does not say how often it happens
    .help = add `count = 4500`, or `rate = "1/day"`
count-and-rate = `count` is the total, so `rate` and `share` do not go with it
    .help = keep `count`, or `rate` with its `share`
high-not-above-low = `high`, { $high }, is not above `low`, { $low }
    .help = swap them, or correct one
history-with-stress = a load history brings its own stresses and load ratios
    .help = remove `stress` and `load_ratio`, or `data`

## Strength and temperature

confidence-needs-specimens = `confidence` needs to know how many specimens were tested
    .help = add `specimens = 29`, the number that `mean` and `cv` come from; or give the `data`
strength-twice = { "[" }strength] has both `data` and declared values
    .help = keep `data`, or `mean`, `cv` and `specimens`; one may come from an included file
strength-missing = { "[" }strength] needs `data`, or both `mean` and `cv`
    .help = write `data = "initial.csv"`, or `mean = "26.46 MPa"` and `cv = 0.067`
temperature-needs-one = { "[" }temperature] needs exactly one of `data`, `value` and `strength`
    .help = write `data = "temperature.csv"`, or `value = 0.23`, or `strength = "6.09 MPa"`

## Factors and bases

name-taken = the name `{ $name }` is taken by the chain itself
    .help = choose another name
basis-lacks-replaces = { "[" }{ $key }] lacks `replaces`
    .help = add `replaces = ["temperature"]`; what replaces nothing belongs in [factors]
factor-replaces = only a basis `replaces` others
    .help = move it to [bases.{ $name }], or remove this key
nothing-to-replace = there is no factor `{ $name }` to replace
declared-needs-one = a declared factor needs either `value` or `strength`
    .help = write `value = 0.95`, or `strength = "25.1 MPa"`
factor-lacks-data = { "[" }{ $key }] lacks `data`
    .help = add `data = "results.csv"`; or, without test data, use `method = "declared"`
rupture-needs-stress = fatigue and creep need a `stress` term, and take no `swing` term
    .help = add `stress = "power"` to the model
logarithmic-ageing = the `logarithmic` path is for thermal cycling only
    .help = choose another `path`, or leave it out to have one chosen
distribution-not-for-lives = `{ $given }` is not a distribution for lives
    .help = { use-one-of }
distribution-not-for-strengths = `{ $given }` is not a distribution for strengths
    .help = { use-one-of }
diffusion-needs-one-source = a diffusion factor takes its constants from exactly one source
    .help = give `data` and `coupon`; or `wet_retention`, `uptake` and `thickness`; or `wet_retention`, `diffusivity`, `reference_temperature` and `activation_energy`
diffusivity-is-not-fitted = nothing is fitted where `diffusivity` is given
    .help = remove `model`, `distribution` and `fixed`
diffusivity-model = the diffusivity depends on temperature alone
    .help = keep only the `temperature` term, or leave `model` out
wet-retention-table = the concentrations must differ, and reach 1
    .help = end the table with the retention at 100 % RH, like [[0.5, 0.9], [1.0, 0.55]]

## Life checks and plans

life-needs-one = a life check needs either `data` or `reference`
    .help = write `data = "lives.csv"`, or `reference = { "{" } life = "1000 h", temperature = "85 °C" { "}" }`
rate-means-exponential = a constant failure rate means exponential lives
    .help = remove `distribution`
reference-needs-one = a reference gives exactly one of `life`, `cycles` and `failure_rate`
    .help = write it like `reference = { "{" } life = "1000 h", temperature = "85 °C" { "}" }`
plan-needs-one = a plan takes its model either `from` a fit, or from `model` and `fixed`
    .help = write `from = "heat"`, or `model = { "{" } temperature = "ten-degree" { "}" }`
plan-from-unknown = there is no fitted factor, basis or life check `{ $from }`
plan-from-ambiguous = more than one table is called `{ $from }`
    .help = name it in full: `from = "{ $first }"`

## Data

file-and-rows = this table has both a `file` and its own rows
    .help = keep `file`, or `header` and `rows`
table-unreadable = this table cannot be read
    .help = check the file
no-row-skipped = every row has its values
no-series-gap = no gap
history-of-amplitudes = a load history holds the load itself, not amplitudes or ranges
    .help = give each size of cycle its own [environment.loads.NAME]

## Properties

property-needs-data = `threshold` and `limit` need measurements of the property after ageing
    .help = give them as `data`, in place of any `reference`
threshold-and-limit = `threshold` and `limit` both say where the life ends
    .help = keep one of them
threshold-is-the-start = at a threshold of 100 % the life ends as it begins
    .help = give less for a property that falls, like "50 %", or more for one that rises, like "200 %"
property-lacks-end = this life check is set up for a property, and nothing says where that ends the life
    .help = add `threshold = "50 %"`, a share of the initial value; or `limit`, a number in the column's unit
property-has-no-load-ratio = a property after ageing has no load ratio
    .help = remove `load_ratio`
keys-disagree = `{ $one }` and `{ $other }` give the same thing different values
    .help = keep one of them
