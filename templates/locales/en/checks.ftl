### Warnings, and what a check says where it passed or could not run.

test-passed = { $p }
no-scatter-to-test = the specimens show no scatter
too-few-to-test = fewer than { $least } specimens

## The initial strength

minimum-below-one = a minimum S_y of { $minimum } lets a joint pass that misses the required reliability
    .help = set `min_safety_factor` to 1 or more; to accept more failures, lower `reliability`
few-specimens = the initial strength rests on only { $count } specimens
    .help = test at least { $least }, and better { $recommended }: D_y is very sensitive to their scatter
enough-specimens = { $count } specimens
specimens-not-given = `specimens` is not given
strength-is-declared = the strength is declared
high-scatter = CV_0 is { $cv }, above the 0.10 of a controlled process
    .help = look for adhesive failure, voids or uneven surface treatment, and mend the process first
scatter-is = CV_0 is { $cv }
scatter-exhausts-strength = D_y is { $dispersion }: at this reliability the scatter leaves no strength, so S_y is 0
    .help = bring CV_0 well below { $highest_cv }; a larger bond does not help
dispersion-is = D_y is { $dispersion }
non-normal = the initial strengths are not normally distributed (Anderson–Darling, { $p })
    .help = look at the probability plot and the fracture surfaces for two failure modes or batches; D_y assumes one normal population
outlier = the strength { $strength } { $unit } stands apart from the others ({ $p }); it stays in
    .help = check that specimen's record and fracture surface; remove it only for a fault that production cannot have
batch-effect = the batches differ: their means run from { $low } to { $high } ({ $p })
    .help = find the cause; until then, set `confidence` in [requirements], since only the bound allows for the batches
needs-single-specimens = the table gives only means and standard deviations
needs-batches = needs a `batch` column with two batches and replicates
initial-specimens-differ = the initial specimens differ in `{ $role }`, yet are pooled
    .help = keep the unexposed specimens at room temperature, like `where = { "{" } { $example } { "}" }`

## Exposed specimens

scatter-growth-exceeded = the exposed specimens of `{ $name }` have a CV of { $cv }, above k · CV_0 = { $allowed } ({ $p })
    .help = set `scatter_growth = { $growth }` in [strength], or find why they scatter
needs-replicates = no condition has two specimens of one age
test-a-wider-cycle = test a cycle that reaches both ends; the cold end does most of the damage
cycle-outside-test = `{ $name }` runs from { $low } to { $high }, and the tests only from { $test_low } to { $test_high }
    .help = { test-a-wider-cycle }
cycle-wider-than-test = `{ $name }` runs from { $low } to { $high }, and the widest test only ΔT { $widest } K
    .help = { test-a-wider-cycle }
test-cycle-not-given = `test` does not give the coldest and the hottest test
cycles-within-test = the tests reach both ends of every cycle

## Parameters

below-wlf-pole = the WLF equation breaks down at { $pole }, and the service is colder
    .help = use `arrhenius`, or constants that were measured near the service temperature
beyond-vertex = at the service stress, the quadratic term lets life grow with stress
    .help = use `stress = "power"`, or test at higher stresses
no-life-in-service = the model gives no life at the service conditions
    .help = check the values in `fixed` and `at`
negative-stress-slope = with a negative `{ $parameter }`, life grows with stress
    .help = give it without the minus sign, which the model supplies
check-columns-and-mechanism = check the columns and their units, and whether the harshest test fails in another way than the others
implausible-energy = the activation energy of `{ $name }` is { $energy } eV, outside the usual { $low } to { $high } eV
    .help = { check-columns-and-mechanism }
life-grows-with = { $variable ->
    [swing] under the model of `{ $name }`, life grows with the swing
   *[other] under the model of `{ $name }`, life grows with { $variable }
}
    .help = { check-columns-and-mechanism }
energy-is = E = { $energy } eV
slopes-are-plausible = life falls as conditions get harsher
load-ratio-assumed = the tests of `{ $name }` are taken to have run at a load ratio of { $ratio }
    .help = state it as `load_ratio` in [{ $key }]

## The tested range

unaccounted-time = the phases fill only { $share } % of the service life, so `{ $name }` takes the rest as harmless
    .help = add a phase for the rest of the time; or, to show that this is meant, name the phases in `exposure`
time-accounted-for = the phases fill the service life
ignores-hot-service = `{ $name }` ignores service at { $ignored }, which is as hot as its tests
    .help = lower `ignore_below` to { $coolest } or less, or remove it
mild-pin = `{ $name }` is pinned to { $pin }, and the environment reaches { $harshest }
    .help = remove `at.{ $key }`, so that the environment counts
test-temperature-untold = `{ $name }` does not state the temperature of its tests, and serves at { $met }
    .help = add a `temperature` column to the data
mild-test = `{ $name }` was tested at { $tested } and serves at { $met }, and its model has no { $variable } term
    .help = test at a second { $variable }; or give a `model` with that term, and its parameter in `fixed`
holds-for-harshest = the result holds for the harshest service
ignored-variable = the { $variable } varies in the data of `{ $name }`, and its model has no term for it
    .help = give a `model` with a `{ $key }` term, or select one { $variable } with `where`
every-variable-has-a-term = every condition that varies has a term

## The fit

far-beyond-test = the service of `{ $name }` lies { $beyond } times beyond its longest test
    .help = run some specimens at least { $longer } times as long
far-faster-than-service = even the mildest test of `{ $name }` runs { $acceleration } times faster than the service
    .help = add a test nearer to the service conditions, where another mechanism may rule
beyond-longest-test = { $beyond } times the longest test
within-longest-test = within the longest test
across-glass-transition = the tests and the service of `{ $name }` run from { $low } to { $high }, across T_g = { $glass }
    .help = test on the side of T_g on which the joint serves; one line does not hold across it
one-side-of-glass-transition = all on one side of { $glass }
glass-transition-not-given = `glass_transition` is not given
test-a-second-humidity = test a second humidity at one of the temperatures
one-relative-humidity = in `{ $name }`, the temperature varies at one relative humidity, { $humidity } %, so hotter tests were also wetter and the activation energy is only apparent
    .help = { test-a-second-humidity }
humidity-in-step = in `{ $name }`, temperature and humidity change almost in step, so their effects cannot be told apart
    .help = { test-a-second-humidity }
humidity-varied-apart = humidity was varied apart from temperature
data-give-no-humidity = the data give no humidity
try-another-model = look at its plots; try another `model` or `path`, or leave them out to have them compared
misses-means = the model of `{ $name }` does not fit: it misses the conditions' means by more than their scatter explains ({ $p })
    .help = { try-another-model }
misses-start = the model of `{ $name }` does not fit: { $start }
    .help = { try-another-model }
misses-start-and-means = the model of `{ $name }` does not fit: { $start }, and it misses the conditions' means ({ $p })
    .help = { try-another-model }
starts-below-controls = its curve starts at { $initial }, below the controls' { $controls } ({ $p })
starts-below-unaged = its curve starts at { $initial }, below the unaged { $start }, and there are no controls ({ $p })
needs-spare-conditions = needs replicates, and more conditions than the model has parameters
model-choice-matters = { $decides ->
    [yes] the models that fit `{ $name }` about equally well give { $range }, and the choice decides the verdict; the lowest is used
   *[no] the models that fit `{ $name }` about equally well give { $range }; the lowest is used
}
    .help = a longer or milder test tells them apart; pin a model only with evidence for it
models-agree = plausible models give { $range }
gamma-range = γ from { $low } to { $high }
life-range = lives from { $low } to { $high }

## Coverage of the environment

uncovered-exposure = no factor, basis or life check answers the { $kind } `{ $name }`
    .help = add { $method ->
        [ageing] an
       *[other] a
    } `{ $method }` factor, or a declared one with `exposure = [{ $quoted_name }]`; or, if it is harmless, waive "uncovered-exposure:{ $name }" with the reason
uncovered-humidity = `{ $name }` reaches { $humidity } % RH, and no model takes humidity in
    .help = add a `humidity` term, a `diffusion` factor, or a declared one with `exposure = [{ $quoted_name }]`; or, if it is harmless, waive "uncovered-exposure:{ $name }" with the reason
answered-by = answered by { $names }
hot-fatigue = fatigue is known at { $tested } and the joint gets as hot as { $hottest }, where creep adds to it
    .help = test fatigue at { $hottest }, and add it under [bases] with `replaces = ["temperature", "fatigue"]`
basis-replaces-temperature = a basis replaces `temperature`
fatigue-hot-enough = the fatigue tests were hot enough

## Waivers

unused-waiver = the waiver `{ $waiver }` matches no warning
waiver-for-other-subject = did you mean "{ $name }:{ $subject }"?
remove-unused-waiver = remove it, so that it cannot hide a later warning
cannot-be-waived = remove it: `{ $name }` cannot be waived
waiver-of-unknown-code = `bondlife explain` lists the codes

## Demands

mechanism-answered-by = { $mechanism }: answered by { $names }
heat-unanswered = { $knows_glass ->
    [yes] `{ $name }` reaches { $hottest }, above the { $onset } at which ageing begins, and no ageing test answers its heat
   *[no] `{ $name }` reaches { $hottest }, which without `glass_transition` counts as hot above { $onset }, and no ageing test answers its heat
}
    .help = age specimens in ovens hotter than { $hottest } (`bondlife plan` says for how long), and add them as an `ageing` factor; or, if it is harmless, waive "unanswered-mechanism:{ $name }" with the reason
moisture-unanswered = `{ $name }` reaches { $humidity } % RH and { $pressure } hPa of water vapour, and no test answers its moisture
    .help = age specimens at no less than both, or at two humidities, and add them as an `ageing` factor; or measure water uptake for a `diffusion` factor; or, if it is harmless, waive "unanswered-mechanism:{ $name }" with the reason
cycling-unanswered = `{ $name }` swings between { $low } and { $high }, and no test answers its cycling
    .help = cycle specimens from { $low } to { $high }, and add them as a `thermal-cycling` factor; or, if it is harmless, waive "unanswered-mechanism:{ $name }" with the reason
fatigue-unanswered = `{ $name }` has { $cycles } load cycles, and no test answers their fatigue
    .help = run an S–N test, and add it as a `fatigue` factor; or, if it is harmless, waive "unanswered-mechanism:{ $name }" with the reason
creep-unanswered = `{ $name }` keeps the joint under a steady { $load }, and no test answers its creep at that load over the whole service
    .help = add a creep rupture test as a `creep` factor; its `load` or `at.stress` must be at least { $load }, and its phases must fill the service life; or, if it is harmless, waive "unanswered-mechanism:{ $name }" with the reason
split-damage = `{ $other }` and `{ $name }` apply the same data to different entries, so their damage is never added up
    .help = keep one of them, and name the entries of both in its `exposure`
plan-too-dry = the test of `{ $name }` is drier than `{ $entry }`, which reaches { $humidity } % RH and { $pressure } hPa of water vapour
    .help = plan a test at no less than both, or give the `model` a `humidity` term

## How far the evidence reaches

ignores-a-loss = by its own fit, `{ $name }` loses { $loss } of its strength in the time that `ignore_below` drops
    .help = remove `ignore_below`; or age specimens at those temperatures, to show that they lose nothing
ignores-a-demand = `ignore_below` drops hot or damp time of `{ $entry }`, and `{ $name }` has no fitted loss to show that it is harmless
    .help = remove `ignore_below`, and run the test long enough for that time too; or give `glass_transition` in [joint], if the time is dry and 20 K below it
under-max-load = `{ $name }` is taken to bear the whole `max_load` of { $load } all the time
    .help = if only the sustained load lasts, add `at = { "{" } stress = "{ $sustained }" { "}" }`
loss-without-controls = `{ $name }` may leave out an early loss: { $start }
    .help = add unaged controls from the same batch, as rows with time or cycles 0
wrong-slope-beyond-tests = under the model of `{ $name }` life grows with the { $variable }, and that is carried beyond its tests to { $met }
    .help = test at { $met } or beyond, and check the columns and the values in `fixed`
tested-swing-untold = `{ $name }` does not state the swing of its thermal cycles
    .help = add a `swing` column to its data, or `swing` to its `reference`
steep-temperature-line = T_0 at { $met } is read off a line from { $cooler } to { $warmer }, along which the strength falls by { $fall }; the glass transition may lie anywhere between
    .help = test the strength at { $met }, or give `glass_transition` in [joint]
temperature-line-is-safe = no long and steep line decides T_0
no-scatter = the lives of `{ $name }` scatter by only σ = { $sigma } about their line, like medians off a data sheet and unlike specimens
    .help = give the life of each specimen; or take the scatter from tests of a like adhesive, as `fixed = { "{" } sigma = … { "}" }`
sigma-is = σ = { $sigma }
bound-below-minimum = the estimate passes, but the { $confidence } lower bound on { $what } is { $lower }, below { $minimum }
    .help = test more specimens, or nearer to the service conditions, or add margin; the bound decides wherever [requirements] has `confidence`
of-safety-factor = S_y
of-life-margin = the life margin of `{ $name }`
no-acceleration-credited = `{ $name }` was tested only at { $conditions }, so no acceleration was credited: an hour of service counts as an hour of test. { $outlook }
    .help = { $is_damp ->
        [yes] measure the acceleration, with tests at a second temperature and a second humidity; or supply it from a source for this adhesive, as `model = { "{" } temperature = "arrhenius", humidity = "peck" { "}" }` and `fixed = { "{" } activation_energy = "… eV", humidity_exponent = … { "}" }`
       *[no] measure the acceleration, with tests at two more temperatures; or supply it from a source for this adhesive, as `fixed = { "{" } activation_energy = "… eV" { "}" }`
    }
acceleration-needed = A pass needs an acceleration factor of { $factor }
no-acceleration-needed = None is needed for a pass
no-acceleration-helps = No acceleration factor alone would give a pass
heat-counted-twice = `{ $name }` already holds at the service temperature, and is multiplied by T_0 too, so heat counts twice, on the safe side
    .help = to count it once, move it under [bases] with `replaces = ["temperature"]`
gap-in-format-1 = { $count ->
    [one] this spec has a gap in its evidence, which is a warning in format 1 and would fail it in format 2
   *[other] this spec has { $count } gaps in its evidence, which are warnings in format 1 and would fail it in format 2
}
    .help = close or waive { $codes }, and then set `format = 2`

## Batches and ovens

bound-rests-on-batches = the { $count } initial specimens come from { $batches } batches, so the bound rests on how the batches differ
    .help = another batch raises the bound far more than further specimens of these; five or more make it useful
bound-rests-on-cells = the means of `{ $name }` scatter about the curve by more than its { $count } specimens explain, so the bound rests on the { $cells } means
    .help = specimens that leave the oven together share an error: add pull times or ovens, and not specimens to a pull

## Failure modes

interfacial-failure = { $which } broke only { $share } % cohesively, on average over { $count }, and the method presupposes at least { $minimum } %
    .help = mend the surface treatment or choose another adhesive, and test again; an interface fails with more scatter, and ages in other ways, than the method allows for
cohesive-share-is = { $which } broke { $share } % cohesively
no-bond-is-known-broken = no specimen that counts is known to have broken in its bond
all-specimens-of = the specimens of `{ $key }`
some-specimens-of = the specimens of `{ $key }` ({ $conditions })
group-of-all = all
group-of-controls = controls
group-aged = { $age }
group-aged-at = { $age } at { $conditions }
some-are-floors = some substrates broke before their bonds
substrate-failures-censored = in `{ $key }`, { $count ->
    [one] one substrate broke, so that bond counts
   *[other] { $count } substrates broke, so those bonds count
} as at least that strong
    .help = the result is the bond's; check the strength of the bonded parts separately
strengths-are-a-floor = in `{ $key }`, the substrate broke in so many specimens{ $groups ->
    [one] {""}
   *[other] { " " }of { $floors } of the { $groups } groups
} that their strengths are taken as they are, and are a floor
    .help = the bond is stronger than that; to measure it, use thicker substrates or a shorter overlap

## Limits that no test reached

threshold-not-reached = the thermal index of `{ $name }` is read at { $threshold } of the strength, and no test fell below { $left } %
    .help = age until the strength is that low, or set `threshold` to what the tests reach; γ does not depend on it
limit-not-reached = no test of `{ $name }` reached its limit of { $limit }, so its life and its thermal index extend the curve
    .help = age some specimens until they pass the limit
unchecked-requirement = nothing is held to `{ $name }`: the spec has only life checks, which do not use it
    .help = add [strength] and [temperature] for a safety factor, or remove it; for a margin on a life, lengthen `service_life`
modes-undecided = { $which } may be below the minimum cohesive share, since the failure mode of { $count } of them is named without its share
    .help = write one mode for each specimen, or the shares, as in `30% CF / 70% AF`; or list the lab's words under `columns.failure_mode`
