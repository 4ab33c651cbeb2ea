### Entries of `review`.

## Weakenings: requirements

weakening-spec-removed = the spec is removed
weakening-shorter-life = a shorter service life
weakening-lower-reliability = a lower reliability
weakening-lower-confidence = a lower confidence
weakening-older-format = in format 1, a gap in the evidence does not fail
weakening-lower-load = a lower load
weakening-lower-minimum = a lower minimum S_y
weakening-glass-transition-removed = without T_g, the checks that need it do not run
weakening-new-waiver = a new waiver

## Weakenings: exposure

weakening-milder-exposure = a milder exposure
weakening-exposure-removed = an exposure is removed
weakening-narrower-range = a narrower temperature range
weakening-answers-less = it answers less exposure than before

## Weakenings: the strength, and declared values

weakening-strength-removed = the safety factor is no longer checked
weakening-lower-scatter-growth = a lower scatter growth k
weakening-lower-scatter = a declared scatter is lowered
weakening-more-certain = a declared strength is taken as more certain
weakening-no-longer-measured = a declared value takes the place of test data
weakening-declared-raised = a declared value is raised
weakening-declared-outgrown = the declared value stays the same, although its exposure grew

## Weakenings: factors, bases and life checks

weakening-factor-removed = a factor is removed
weakening-basis-removed = a basis is removed
weakening-life-check-removed = a life check is removed
weakening-basis-replaces-more = the basis stands in for more than before
weakening-other-method = another method takes the place of the earlier one
weakening-kinder-setting = this gives a kinder result than the earlier setting
weakening-setting-avoids-error = this gives a result where the earlier setting gives an error

## Weakenings: test data

weakening-smaller-specimen = a smaller specimen area raises every stress
weakening-smaller-joint = the measured forces are divided by this area, so a smaller one raises every strength
weakening-column-dropped = a column is no longer read
weakening-specimens-missing = { $count ->
    [one] { $count } specimen removed, filtered out or altered
   *[other] { $count } specimens removed, filtered out or altered
}

## The values before and after

review-temperature-range = { $low } to { $high }
review-mean-temperature = mean { $mean }
review-cycles = { $cycles } cycles
review-peak = peak { $peak }
review-load-ratio = load ratio { $ratio }
review-with-column = with `{ $role }`
review-without-column = without it
review-specimens = { $count ->
    [one] { $count } specimen
   *[other] { $count } specimens
}

## Notes for the reviewer

review-basis-changes = the governing basis changes from `{ $from }` to `{ $to }`
review-results-repeated = in `{ $key }`, { $repeated } earlier results now appear more than once; check that they were not pasted again
weakening-lower-cohesive-share = less cohesive failure is required
weakening-scenario-removed = the scenario is removed
weakening-no-longer-an-estimate = an estimate of feasibility becomes a sign-off, with no test data for the strength
review-scenario-goes-on = compared with the scenario `{ $name }`, whose place it takes
review-materials-change = `{ $key }` changes, while the evidence stays the same; check that the tests were made with what the spec now names
weakening-lower-safety-class = a lower safety class
## Weakenings: whatever the key

weakening-kinder-result = this gives a kinder result, which no new measurement or larger bond explains
weakening-gap-vanished = the gap `{ $code }` is gone, and no new measurement explains that
weakening-not-comparable = it cannot be compared with the base, where { $error }
weakening-wider-selection = `where` takes in rows that it left out
weakening-batches-retyped = earlier specimens are given to other batches
weakening-pending-rows-removed = specimens that awaited their results are removed
weakening-new-rows-left-out = this leaves out new rows, which give a harsher result
weakening-results-pasted = from line { $line } on, results repeat others in the same order; remove them if they were pasted twice
weakening-new-rows-below-range = new rows stand below its end, and are left out
review-results-not-new = the results that are added to `{ $key }` all stand in the base already, so they count as no new measurements
