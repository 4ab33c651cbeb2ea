### The environment, and the part of it that a factor answers.

load-above-maximum = this load of { $load } is above `max_load`, { $maximum }
    .help = `max_load` is the highest load in service: raise it, or correct this one
load-without-size = this load has no size
    .help = add `stress` here, or `max_load` to [requirements]
history-without-cycle = this load history never changes, so it holds no cycle
    .help = check the file; a steady load belongs to a `creep` factor
life-overfull = phases and series fill { $total } % of the service life: { $parts }
    .help = give each a `share` or a `duration`, together at most 100 %; one without either lasts all the time
entry-share = `{ $name }` { $share }
condensation = in `{ $name }` the humidity is above { $humidity } % for { $share } of the time; condensation lies outside all these models
    .help = if the joint gets wet, test it wet
log-is-repeated = `{ $name }` covers { $period } and is repeated to fill { $filled }
    .help = make sure that it holds the harshest season

## `exposure` and `at`

unknown-entry = the environment has no entry `{ $name }`
entry-named-twice = `{ $name }` is named twice
    .help = name it once
entry-of-other-kind = `{ $name }` is { $found }, and { $needed } is needed here
    .help = name an entry of that kind, or choose another method
an-entry = { $kind ->
    [sustained] a sustained load
   *[other] a { $kind }
}
no-exposure = `{ $name }` has no service exposure to work on
add-an-entry = add [environment.{ $section }.NAME] and, if there is an `exposure`, name it there
add-a-phase-or-pin = add [environment.phases.NAME] and, if there is an `exposure`, name it there, or give the service conditions in `at`
entry-lacks-variable = `{ $name }` needs the { $variable } of `{ $entry }`
    .help = add it to [{ $entry_key }] (for a series, as a column of its log), or pin it in [{ $key }] with `at = { "{" } { $example } { "}" }`
service-lacks-stress = `{ $name }` needs the stress in service
    .help = add it to [requirements], as `max_load`, or pin it in [{ $key }] with `at = { "{" } { $example } { "}" }`
service-lacks-variable = `{ $name }` needs the { $variable } in service
    .help = add it to the environment, or pin it in [{ $key }] with `at = { "{" } { $example } { "}" }`

## Miner's sum

amount-cycles = { $value } cycles
amount-many-hours = { $hours } h ({ $duration })
miner-term = { $amount } / { $life }
miner-term-at = { $amount } / { $life } ({ $conditions })
miner-sum = u = Σ amount/L = { $terms } = { $used }
miner-sum-long = u = Σ amount/L = the sum over { $count } conditions, { $total } in all = { $used }
short-log = the log of `{ $name }` covers only { $days } days of the calendar, and stands for { $filled }
    .help = use a log of a whole year, from a weather service if need be; or, if it holds the hottest, the dampest and the coldest season, waive "short-log:{ $name }" with the reason
normals-lack-extremes = `{ $name }` gives each month's usual day, which hides the hottest and the coldest of the years
    .help = give those as `temperature_range` in [environment]
