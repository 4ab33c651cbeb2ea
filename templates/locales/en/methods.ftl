### What the methods refuse, and their working. A step's value says what it is, and `.working` gives its numbers.

conditions = { $conditions }
shape-strip = strip, { $width } mm wide
shape-rectangle = rectangle, { $width } mm × { $length } mm
shape-disc = disc, { $diameter } mm across
step-factor = Factor

## Strength and temperature

no-initial-scatter = { $count ->
    [one] one specimen has no scatter
   *[other] all specimens have the very same strength, so they show no scatter
}
    .help = give the single results of { $least } or more specimens, unrounded
temperature-range-missing = T_0 needs the range of service temperatures
    .help = add `temperature_range = ["-40 °C", "100 °C"]` to [environment]
temperature-not-covered = the service runs from { $cold } to { $hot }, and the tests only from { $coldest_test } to { $hottest_test }
    .help = test the strength at { $untested } or beyond; it is not extrapolated, because it can collapse within a few degrees

## Declared factors

gain-earns-nothing = { $load } is above the initial strength; a gain earns no credit, so 1 is used
    .help = check the value and its unit
unsourced-value = `{ $name }` is declared without a source
    .help = add `source = "Test report 17, figure 9"`, so that a reviewer can check it
has-a-source = has a source
step-declared = Declared for this service life
step-declared-ratio = { step-declared }
    .working = γ = { $value }
step-declared-strength = { step-declared }
    .working = γ = min(1, strength/F_μR0) = { $strength } / { $mean } = { $value }

## Fatigue and creep

creep-has-no-amplitude = a sustained load has no amplitude or range
    .help = remove `measure`, and give the load itself
step-creep-service = Service
    .working = { $amount } at up to { $highest }
step-fatigue-service = Service
    .working = { $amount } at up to { $highest }, at the tests' load ratio of { $load_ratio }
step-median-multiple = Multiple of the service stresses that half the joints endure
    .working = λ_0.5 = { $endured } / { $highest } = { $median }
step-tail-multiple = Multiple that the share R endures
    .working = λ_R = { $endured } / { $highest } = { $tail }
step-safer-multiple = The safer of the two
    .working = λ = min(λ_0.5, λ_R/D_y) = min({ $median }, { $tail }/{ $dispersion }) = { $multiplier }; { $tail_governs ->
        [yes] the tail governs: lives scatter more than D_y covers
       *[no] the median governs
    }
step-rupture-factor = { step-factor }
    .working = γ = min(1, λ · P_max/F_μR0) = min(1, { $multiplier } × { $max_load }/{ $mean }) = { $gamma }

## Ageing and thermal cycling

tested-cycle-not-given = the size of the tested cycle is not given
    .help = add `test = { "{" } low = "-20 °C", high = "60 °C" { "}" }`, or a `swing` column
step-share-of-life = Share of the characteristic life L that the service uses
    .working = { $miner_sum }
step-equivalent-cycles = Service, in cycles of the harshest test
    .working = { $miner_sum }
step-path-factor = { step-factor }
    .working = γ = { $formula } = { $filled_in } = { $gamma }
summaries-are-normal = means and standard deviations can be fitted only with normal errors
    .help = remove `distribution`, or give the single specimens
step-against-controls = Against the controls, as strength was lost before the first measurement
    .working = γ = { $of_curve } × start of the curve / controls = { $of_curve } × { $ratio } = { $gamma }
step-shown-loss = Held to the specimens, which fell below the curve within what the service reaches
    .working = γ = their lowest mean / controls = { $gamma }
steady-loss-fits-too = `{ $name }` rests on Haraga's logarithmic path, which gives γ = { $used }; a steady loss fits at least as well, and would give { $other }
    .help = test for more cycles, until the loss is seen to slow down; or take the safe side with `path = "zero-order"`
step-cohesive-failure = Assumption
    .working = the trend is extended on the assumption that the specimens fail cohesively
step-time-to-threshold = Time in service until { $threshold } is left
    .working = { $time }
step-thermal-index = Thermal index: where that takes { $hours } h
    .working = { $index }

## The no-loss rule

days-of-test = { $days } days
days-of-test-at = { $days } days at { $conditions }
rule-none = without acceleration
rule-fixed-energy = with the fixed activation energy
rule-ten-degree = by the ten-degree rule
rule-fixed-model = under the fixed model
if-test-as-hot = if the test was at least as hot as the service
for-no-energy = by the assumed rule only, and for no activation energy
for-any-energy = for any activation energy, because the test outlasts the service
if-energy-above = if the activation energy is at least { $low } eV
if-energy-below = if the activation energy is at most { $high } eV, as the service is hotter
if-energy-between = if the activation energy is between { $low } and { $high } eV
test-too-short = nothing was lost in { $tested }, but { $rule } the service equals { $equivalent }
    .help = extend the test to { $days } days ({ $hours } h), or test hotter; or, with a source for this adhesive, give `fixed.activation_energy`
test-too-blunt = the test is too blunt to show a loss or to rule one out: after { $tested } the specimens keep about { $measured } % of their strength, and it may be as little as { $lowest } %
    .help = add specimens, most usefully controls at time 0 and at the longest time; or test hotter, until two temperatures show a loss
level-below-start = the strength is level up to { $tested }, but may be as low as { $lowest } % of the unaged { $start }
    .help = add unaged controls from the same batch, as rows with time 0, and some short exposures
service-near-loss = the service reaches { $met }, and the only test above { $tested } shows a loss
    .help = test at one more temperature that causes a loss; or give `fixed.activation_energy`
no-degradation = `{ $name }` lost nothing in { $tested }, so γ = 1; that holds { $proviso }
    .help = test hotter, until two temperatures show a loss; or waive this with evidence for the activation energy
step-loss-free-test = Hottest test without a loss
    .working = { $tested }; with { $confidence } confidence at least { $retention } % is left, and { $required } is required
step-service-as-test = Service at that condition
    .working = { $service } equal { $days } days, { $rule }
step-no-loss-factor = { step-factor }
    .working = γ = 1, { $proviso }

## Diffusion

diffusion-needs-shape = diffusion needs the shape of the bond, because water enters from its edges
    .help = add `shape = { "{" } kind = "rectangle", width = "60 mm", length = "30 mm" { "}" }` to [joint]
step-diffusivity = Diffusivity
    .working = D = { $diffusivity } m²/s at { $temperature }, with E = { $energy } eV
step-diffusion-wettest-first = Diffusion until the worst moment, with the wettest phases first
    .working = τ = Σ D·t = { $tau } mm² in { $service }
step-diffusion = Diffusion over the service
    .working = τ = Σ D·t = { $tau } mm² in { $service }
step-saturation = Mean saturation, by Fick's law
    .working = M = { $saturation } for a { $shape }
step-edge = Concentration at the edge
    .working = { $follows_seasons ->
        [yes] c_s = { $edge }: that of the wettest season, because the bond is over half saturated within a year
       *[no] c_s = { $edge }: RH/100, averaged with weights D·t
    }
step-wet-factor = { step-factor }
    .working = γ = 1 − (1 − wet retention) · c_s · M = 1 − (1 − { $wet }) × { $edge } × { $saturation } = { $gamma }
step-wet-table-factor = { step-factor }
    .working = γ = the mean over the bond of the retention at each concentration ({ $points }) = { $gamma }
wet-point = { $retention } at { $concentration }

## Life checks

swing-needs-cycles = with a swing term, lives are counted in cycles
    .help = give the lives in `cycles`
amplitudes-need-load-ratio = amplitudes and ranges become peaks only with the tests' load ratio
    .help = add it to [{ $key }], like `load_ratio = -1` for fully reversed tests
reference-sets-no-intercept = the reference cannot set the model's intercept
    .help = remove any fixed `intercept`, and give reference conditions that do damage
life-falls-short = `{ $name }` lasts { $life } at the required reliability, and { $required } are needed
step-life-used = Share of L that the service uses
    .working = { $miner_sum }
step-mixed-life = L under this mix
    .working = L = { $required } / u = { $life }
step-life-at-reliability = Life by which the share 1 − R has failed
    .working = L · exp(σ · ε_R) = { $life } × exp({ $sigma } × { $score }) = { $quantile }

## Plans

plan-without-model = this plan has no model
    .help = add `model`
test-never-ends = under this model the test does no damage, so it would never end
    .help = choose a harsher test condition
model-and-parameters = { $parts }
parameter = { $name } { $value }
parameter-with-unit = { $name } { $value } { $unit }

## Losses that no line follows

post-cure = the first age of `{ $name }` is better than the controls at every condition, as after a post-cure, so the controls are left out and the change counts from the cured start
    .help = the gain earns nothing; to confirm it, post-cure the controls too
no-further-degradation = `{ $name }` shows no trend in { $tested }, and its lowest age gives γ = { $gamma }; that holds { $proviso }
    .help = test hotter, until two temperatures show a trend; or waive this with evidence for the activation energy
step-level-loss-factor = { step-factor }
    .working = γ = the lowest mean that lies significantly below the controls, over theirs = { $gamma }, { $proviso }
swing-exponent-not-found = the data of `{ $name }` do not tell how the loss grows with the swing, so its Coffin–Manson exponent is assumed to be { $exponent }
    .help = cycle for longer, until two swings show a loss; or set `fixed.swing_exponent`
only-the-harmful-swing = with that exponent no one curve fits all swings of `{ $name }`, so only the test that lost most is used, at { $swing }
    .help = cycle for longer, until two swings show a loss

## Properties

name-of-strength = strength
name-of-property = { $name }
property-end = { $name } { $is_rising ->
    [yes] rises
   *[no] falls
} from { $initial } to { $limit }
property-changes-at-once = the property of `{ $name }` had moved towards its limit by the first measurement, so the curve is fitted without the controls, and a threshold is a share of theirs
    .help = add some short exposures, to show that early change
property-rises-from-zero = a rising property is a multiple of its initial value, so it cannot be 0
    .help = give what is left instead, such as the recovery in place of the compression set, and the limit to match
property-leaves-its-limit = { $is_rising ->
    [yes] the limit lies above the first values, about { $start }, and the property falls
   *[no] the limit lies below the first values, about { $start }, and the property rises
}: it moves away from the limit, or was past it from the start; a gain by post-cure earns nothing
    .help = a `threshold` is a share, such as `"50 %"`: below 100 % for a property that falls, and above for one that rises; a `limit` is in the column's unit
property-does-not-change = the property shows no significant change, so the time until its limit cannot be told
    .help = age hotter or for longer, until two temperatures show a change; a strength that loses nothing can be an `ageing` factor
property-changes-in-one-oven = the property changes in the hottest oven alone, which gives no activation energy
    .help = age until a second temperature shows a change; or, with a source for this material, give `fixed.activation_energy`
step-property-at-reliability = Life by which the share 1 − R is past the limit
    .working = the median is { $score } × σ from the limit, with σ = { $sigma }, at u = { $used }; L · u = { $life } × { $used } = { $quantile }
step-property-median = Life by which the median reaches the limit
    .working = { $is_rising ->
        [yes] initial / r
       *[no] initial · r
    }, with r = { $formula }, does so at u = { $used }; L · u = { $median }
step-thermal-index-bound = Its { $confidence } lower bound
    .working = { $lower } °C
step-halving-interval = Halving interval: how much hotter it takes { $hours } h
    .working = { $kelvin } K
step-median-alone = Median life
    .working = L = { $quantile }, on the curve through every life
past-the-limit-at-once = more than the share 1 − R of the specimens of `{ $name }` is past the limit from the start, by scatter or by an early change, so the life is 0
    .help = check the limit against the first values; a milder limit, or less scatter, gives a life
medians-alone = the lives of `{ $name }` are just enough for the curve, so it gives the median, with no scatter and no bound
    .help = half of the joints fail sooner; test more specimens to ask for a higher reliability

## Tests that are still running

test-still-running = `{ $name }` cannot be judged before its test has run further, so S_y holds only its loss so far: { $cause }
step-loss-so-far = So far, and not for the service
    .working = γ = the lowest mean over the first = { $gamma }
step-controls-are-a-floor = Against the initial strength, as the substrates of this test broke at less, and hide any loss above that
    .working = γ = { $of_curve } × start of the test / F_μR0 = { $of_curve } × { $ratio } = { $gamma }
step-shown-end = Held to the specimens, which were past the limit before the curve is
    .working = the last age at which their mean was within it, in service = { $life }
step-uncured-past-the-limit = Held to the unaged specimens, of which more than the share 1 − R is past the limit until they have post-cured
    .working = life = { $life }
past-the-limit-before-the-curve = some specimens of `{ $name }` were past the limit on average before the curve is, so the life ends at the pull before them
    .help = look at its plots; repeat that pull, and add ages around it
