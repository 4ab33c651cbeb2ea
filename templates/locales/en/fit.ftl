### Candidates, and why one cannot be fitted.

form = { $model }, { $distribution }
form-with-path = { $model }, { $path } path, { $distribution }
a-condition = condition

## Setting a fit up

not-a-parameter = `{ $parameter }` is not a parameter of { $form }
    .help = name a `model`, `path` or `distribution` that has it, or remove it; this one has { $own }
tests-lack-variable = { $model } needs the { $variable } of the tests
    .help = add a `{ $column }` column to the data
conditions-lack-variable = { $model } needs the { $variable } in `{ $table }`
    .help = add it, like `{ $example }`
wlf-needs-reference = the WLF constants need their reference temperature
    .help = add `wlf_reference = "… °C"` to `fixed`, or `glass_transition` to [joint]
swing-exponent-assumed = `{ $name }` was tested at one swing, so its Coffin–Manson exponent is assumed to be { $exponent }
    .help = test a second swing, or set `fixed.swing_exponent`
forces-have-own-area = these forces come with an area of their own, `{ $header }`, so the joint's is not used
    .help = if that is the bonded area, name it as `columns.area` in `{ $key }`; otherwise give the bonded area there, as `specimen_area`
specimen-area-unknown = the forces in `{ $key }` come without the bonded area of their specimens, and are taken for those of the joint itself
    .help = measure a specimen's bond, and give it as `specimen_area` in `{ $key }`, even if it is the joint's own
forces-over-joint-area = the forces in `{ $key }` are divided by the joint's own area, { $area } mm2
    .help = if the specimens had another area, give `specimen_area`

## What the data cannot determine

no-data-to-fit = `{ $name }` has no data to fit its model to
    .help = add to `fixed` your values for { $missing }
no-failure = no specimen failed, so there is no life to fit
    .help = test for longer or under harsher conditions, and check the `status` column
only-controls = all specimens are controls
    .help = add specimens that were exposed, at three or more ages
zero-has-no-logarithm = a value of zero has no logarithm
    .help = use `distribution = "normal"`
test-does-no-damage = under { $model }, the test at { $conditions } does no damage
    .help = give a dry test its real humidity, such as 2 %; check any fixed offset or WLF constants; or leave the test out with `where`
one-level = { $results ->
    [failures] all failures are at one { $variable }, so they cannot determine `{ $parameter }`
   *[specimens] all exposed specimens are at one { $variable }, so they cannot determine `{ $parameter }`
}
    .help = { $results ->
        [failures] test at another { $variable } until there are failures there too, or take the value from elsewhere: `{ $fixing }`
       *[specimens] test at another { $variable } until there are exposed specimens there too, or take the value from elsewhere: `{ $fixing }`
    }
levels-in-step = { $results ->
    [failures] the failures cannot determine `{ $parameter }`: the { $variable } has too few levels, or changes in step with another condition
   *[specimens] the exposed specimens cannot determine `{ $parameter }`: the { $variable } has too few levels, or changes in step with another condition
}
    .help = add a test in which only the { $variable } changes, or take the value from elsewhere: `{ $fixing }`
too-few-results = { $results ->
    [failures] { $count } failures cannot determine { $parameters } parameters and the scatter `sigma`
   *[specimens] { $count } specimens cannot determine { $parameters } parameters and the scatter `sigma`
}
    .help = test more specimens, or for longer; or take the scatter from elsewhere: `{ $fixing }`. Without any scatter, lognormal lives still give a median: `reliability = 0.5`, and no `confidence`
too-few-cells = { $count } combinations of condition and age cannot determine { $parameters } parameters
    .help = add unexposed controls at time 0, and specimens of more ages
two-curved-parameters = the WLF constants and the swing offset cannot be fitted together
    .help = hold one of them: `{ $fixing }`
sharper-than-wlf = the data curve more sharply than WLF can about this reference temperature
    .help = set `fixed.wlf_reference` to the coolest test temperature, or use `arrhenius`
too-little-curvature = the data show too little curvature to determine `{ $parameter }`
    .help = test over a wider range, or hold it: `{ $fixing }`
life-grows-with-stress = under { $model }, the life grows with stress within the tested range
    .help = check the stress and life columns; test at stresses further apart; or hold the slope: `{ $fixing }`

## No best fit

no-peak-for-lives = these data have no best fit under { $form }
    .help = the lives may lie exactly on the model, or be known too coarsely; add specimens or inspections, or hold the scatter: `{ $fixing }`
no-peak-for-strengths = these data have no best fit under { $form }
    .help = the change must be clear under at least two conditions and follow the path; test for longer, or hold a parameter in `fixed`
no-model-fits = no model could be fitted
    .help = name a `model` and a `distribution`
