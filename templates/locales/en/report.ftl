### Entries of `report`.

## Verdicts

badge-pass = PASS
badge-fail = FAIL
badge-error = ERROR
badge-plan = PLAN
compared-with-minimum = { $meets ->
    [yes] { $value } ≥ { $minimum }
   *[no] { $value } < { $minimum }
}
headline-bound-governs = { $level } lower bound on S_y { $bound } (estimate { $estimate })
headline-estimate-governs = S_y { $estimate } ({ $level } lower bound { $bound })
headline-without-bound = S_y { $estimate }
headline-life-margin = life check { $name }: margin { $margin }
headline-life-undamaged = life check { $name }: takes no damage
headline-gaps = { $gaps ->
    [one] { $gaps } gap in the evidence
   *[other] { $gaps } gaps in the evidence
}
headline-feasibility = an estimate of feasibility, and no sign-off
headline-of-scenario = scenario { $scenario }: { $headline }
name-with-scenario = { $name } [{ $scenario }]
headline-only-plans = test plans only; nothing is verified
headline-not-evaluated = { $errors ->
    [one] not evaluated: { $errors } error
   *[other] not evaluated: { $errors } errors
}
tally = { $specs ->
    [one] { $specs } spec: { $outcomes }
   *[other] { $specs } specs: { $outcomes }
}
tally-empty = 0 specs
tally-passed = { $count } passed
tally-failed = { $count } failed
tally-not-evaluated = { $count } not evaluated

## Shared by several outputs

report-fails = fails: { $reason }
report-help = help: { $help }
report-safety-factor = S_y
report-lower-bound = lower bound
report-cycles = { $cycles } cycles
rate-below = below { $least }
result-not-serialised = the result cannot be written as JSON: { $cause }
    .help = please report it, with the spec and its data

## Terminal: diagnostics

terminal-error = error
terminal-warning = warning
terminal-help = help
terminal-note-code = note[{ $code }]
terminal-waived-code = waived[{ $code }]
terminal-waiver-reason = reason: { $reason }
terminal-open-warnings = { $open ->
    [one] { $open } open warning
   *[other] { $open } open warnings
}
terminal-waived-warnings = { $waived } waived
terminal-explain-hint = For more on a code, run for example `bondlife explain { $code }`.

## Terminal: the way to S_y

terminal-basis = basis
terminal-other-basis = { link-name }
terminal-method = { $method ->
    [fatigue] fatigue
    [creep] creep
    [ageing] ageing
    [thermal-cycling] thermal-cycling
    [diffusion] diffusion
   *[declared] declared
}
terminal-governing-basis = { link-name } (governs)
terminal-initial-strength = F_μR0 ({ $unit })
terminal-strength-measured = { $specimens ->
    [one] { $specimens } specimen, CV { $cv }
   *[other] { $specimens } specimens, CV { $cv }
}
terminal-strength-declared = declared, CV { $cv }
terminal-link = × { $symbol } { link-name }
terminal-scatter = k = { $k }, z = { $z }
terminal-worst-temperature = at { $worst }
terminal-temperature-declared = declared
terminal-effective-strength = = F_y ({ $unit })
terminal-max-load = P_max = { $load } { $unit }

terminal-link-combination = × combination
terminal-margins-caution = caution
terminal-margins-leave-out-gaps = these margins leave out what the gaps would cost
terminal-combination = fatigue and creep together

## Terminal: evidence

mechanism-heat = heat
mechanism-moisture = moisture
mechanism-cycling = cycling
mechanism-fatigue = fatigue
mechanism-creep = creep
terminal-evidence = Evidence
terminal-evidence-gap = GAP
terminal-evidence-waived = waived
terminal-evidence-with-gap = { $names } (GAP)
terminal-assumed = Assumed
terminal-assumed-value = value
terminal-break-even = break-even
terminal-no-break-even = none within the plausible range
terminal-near-break-even = { $value }, which is near

## Terminal: life checks

terminal-life-check = life check
terminal-life-required = required
terminal-life-at-reliability = life at R
terminal-life-median = median
terminal-life-model = model
terminal-life-unlimited = unlimited
terminal-best-fit = best fit
terminal-best-fitting = { $value } under the best-fitting models
terminal-method-and-best-fit = { $method }; the best-fitting model gives { $gamma }
terminal-end-of-life = end of { $name }
terminal-thermal-index = thermal index of { $name }
terminal-index-in-full = { $index }, lower bound { $lower }; halving interval { $kelvin } K
terminal-prediction = prediction
terminal-prediction-at = at { $conditions }

## Terminal: plans

terminal-plan = plan { $name }
terminal-plan-hours = { $hours } h at { $conditions }
terminal-plan-cycles = { $cycles } cycles at { $conditions }
terminal-plan-without-length = { " " }at { $conditions }
terminal-plan-acceleration = acceleration factor { $factor }
terminal-plan-vapour = vapour pressure { $pressure } hPa
terminal-plan-no-damage = the service does no damage

## Terminal: margins

terminal-would-pass = { $is_first ->
    [yes] to pass: { $remedy }
   *[no] { "     " }or: { $remedy }
}
terminal-highest-cv = highest CV_0
terminal-area-and-share = { $area } mm², { $percent } % of the design's
terminal-highest-load = highest load
terminal-smallest-area = smallest area
terminal-share-of-area = { $percent } % of the design's
terminal-margin-caveat = { $value } for S_y alone; { $life_checks } may fail sooner
terminal-longest-life = longest life
terminal-life-and-its-limit = { $life }: { $limit }
terminal-expected-defects = expected defects
terminal-uncertainty = uncertainty
terminal-share-of-uncertainty = { link-name } { $percent } %

## The test programme

programme-title = Tests for { $name }
programme-heading = { $title }, with a service life of { $life }
programme-strength = Initial strength
programme-strength-specimens = { $recommended } specimens at room temperature, and never fewer than { $least }
programme-temperature = Strength against temperature
programme-temperature-range = cover { $coldest } to { $hottest }: 5 specimens each at { $temperatures }
programme-temperature-constant = 5 specimens each at { $temperatures }
programme-temperature-unknown = add `temperature_range` to [environment] to see which to cover
programme-fatigue = Fatigue
programme-fatigue-service = { $cycles } cycles in service
programme-fatigue-service-stress = { $cycles } cycles of up to { $stress } { $unit } in service
programme-fatigue-test = S–N curve to { $cycles } cycles, 15 specimens each at { $temperatures }
programme-cycling = Thermal cycling
programme-cycling-service = { $cycles } cycles from { $low } to { $high } in service
programme-cycling-test = test to { $cycles } cycles, 5 specimens each at 0 and four more counts
programme-heat = Heat ageing
programme-heat-not-needed = no phase or series reaches { $threshold }, where ageing begins for this T_g, so no dry-heat test is demanded; each still needs some factor, or a waiver
programme-heat-hot-days = { $days } days at or above { $threshold }, where ageing begins for this T_g; by the ten-degree rule, any one of these stands for them and the cooler time:
programme-heat-all-days = without `glass_transition`, all { $days } days count; by the ten-degree rule, any one of these stands for them:
programme-heat-oven = { $above_glass ->
    [yes] { $days } days ({ $hours } h) at { $temperature }, above T_g
   *[no] { $days } days ({ $hours } h) at { $temperature }
}
programme-heat-activation-energy = to fit the activation energy, run three or more of them, with 5 specimens at each of four times and 10 controls
programme-humidity = Humidity
programme-humidity-high = the service reaches { $highest } % RH, so damp heat or water uptake must be tested
programme-humidity-hot = the service stays at or below { $highest } % RH, but its hot air holds over { $harmless } hPa of water vapour, so damp heat or water uptake must be tested
programme-humidity-low = the service stays at or below { $highest } % RH
programme-humidity-unknown = the spec gives no humidity; above { $harmless } % RH, it must be tested
programme-humidity-vary-apart = warning: vary humidity apart from temperature, with two humidities at one temperature at least.
programme-humidity-confounded = At one relative humidity a hotter test is also a wetter one, and the activation energy is only apparent.
programme-demands = What the service demands evidence for
programme-creep = Creep
programme-creep-test = a steady { $stress } { $unit }: break specimens under three or more dead loads, at { $hottest }
programme-order-hint = For a lab order with its sheets, and a spec that reads them, add `--out DIR`.
programme-plans = Plans in the spec

## The comparison with a revision

diff-headline = { $weakenings ->
    [0] no weakening; { $tally }; { $changed } changed
    [one] { $weakenings } weakening; { $tally }; { $changed } changed
   *[other] { $weakenings } weakenings; { $tally }; { $changed } changed
}
diff-before-and-after = { $before } → { $after }
diff-status = { $status ->
    [added] added
    [removed] removed
    [changed] changed
   *[unchanged] unchanged
}
diff-value-absent = none
diff-safety-factor = S_y { $values }
diff-lower-bound = lower bound { $values }
diff-life-margin = margin of { $name } { $values }
diff-cause = { link-name } ×{ $ratio }
diff-weakening = { $key }: { $values } ({ $meaning })
diff-row-result = result
diff-row-causes = because of
diff-row-weakened = WEAKENED
diff-row-note = note
diff-row-fails = fails
diff-row-waived = waived

## CI annotations

ci-waived = waived: { $reason }
ci-requirement-missed = The design misses a requirement of its spec.

## Job summaries and pull-request comments, in Markdown

comment-problems = Problems
comment-open-warnings = Open warnings
comment-waived = Waived
comment-not-passing = Not passing
comment-weakenings = Weakenings
comment-weakenings-need-reasons = Each of these makes a spec easier to pass, and needs a reason.
comment-results = Results
comment-notes = Notes
comment-warnings-and-waivers = Warnings and waivers
comment-column-spec = Spec
comment-column-verdict = Verdict
comment-column-result = Result
comment-column-causes = Because of
comment-column-key = Key
comment-column-values = Before → after
comment-column-meaning = What it means
comment-finding = `{ $code }` in { $location }: { $finding }. *Fix:* { $fix }
comment-waived-finding = `{ $code }` in { $location }: { $finding }. *Reason:* { $reason }
comment-cut-short = … and { $left_out } more, which `--format json` lists.

## Templates

template-misspelt = `{ $name }`; did you mean `{ $similar }`?
template-fails = the template cannot be rendered: { $kind }
template-fails-with-detail = the template cannot be rendered: { $kind }: { $detail }
template-check-spelling = check the spelling; `spec` has the fields of `bondlife schema --result`
template-compare-with-built-in = compare it with the built-in template, which `bondlife templates DIR` writes

## The inspection of a file

inspect-sheet = sheet `{ $title }`
inspect-range = cells { $range }
inspect-heading = { $count ->
    [one] { $place }: { $kind }, { $count } row
   *[other] { $place }: { $kind }, { $count } rows
}
inspect-unread = { $place }: not read
inspect-kind-log = a climate log
inspect-kind-uptake = water uptake
inspect-kind-ageing = strengths after ageing
inspect-kind-cycling = strengths after thermal cycles
inspect-kind-temperature = strengths against temperature
inspect-kind-lives = lives
inspect-kind-strength = initial strengths
inspect-kind-curve = the curve of one specimen
inspect-column = column
inspect-role = role
inspect-unit = unit
inspect-no-role = none
inspect-left-out = left out
inspect-count = count
inspect-lines = first lines
inspect-first-rows = as read
inspect-mean = mean { $of }
inspect-paste = For a spec, with the path as seen from its folder:

## Specs and scenarios side by side

compare-corner = spec
compare-verdict = verdict
compare-estimate = { $badge } (estimate)
compare-open-gaps = open gaps
compare-basis = governing basis
compare-area = area needed
compare-life-margin = life margin of { $name }
square-millimetres = { $area } mm²
ci-what-would-pass = `bondlife check` shows why, and which changes would pass.
diff-weakening-without-values = { $key }: { $meaning }
