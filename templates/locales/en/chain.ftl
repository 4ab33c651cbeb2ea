### The verdict and the margins.

estimate-falls-short = S_y is { $value }, below the minimum of { $minimum }
bound-falls-short = the { $confidence } lower bound on S_y is { $value }, below the minimum of { $minimum }
warnings-denied = { $count ->
    [one] { $count } open warning with --deny-warnings
   *[other] { $count } open warnings with --deny-warnings
}
internal-error = bondlife met an internal error: { $cause }
    .help = please report it, with the spec and its data

## What ends the longest life

life-of-declared-factor = `{ $name }` is declared, and holds only for the stated life
life-ended-by-minimum = beyond that, S_y is below its minimum
life-fails-from-start = S_y is below its minimum from the start
life-ended-by-test = the loss-free test of `{ $name }` stands for no longer
life-ended-by-check = beyond that, the life check `{ $name }` fails
life-unlimited = no factor brings S_y down to its minimum
life-of-running-test = the test of `{ $name }` is still running

## What would pass

remedy-specimens = test { $tests }, if the results stay as they are
remedy-more-of-test = about { $more } more { $of ->
    [batches] { $more ->
        [one] batch
       *[other] batches
    }
    [pulls] { $more ->
        [one] pull
       *[other] pulls
    } from the ovens
   *[specimens] { $more ->
        [one] specimen
       *[other] specimens
    }
} for `{ $test }`, beside its { $count }
remedy-area = enlarge the bond to { $area } mm², { $percent } % of its area
remedy-area-and-stress = enlarge the bond to { $area } mm², { $percent } % of its area, which lowers every stress, and `max_load` to { $stress } MPa
remedy-area-ratio = enlarge the bond to { $percent } % of its area, under the same forces
remedy-cv = bring the scatter CV_0 down from { $now } to { $cv }
remedy-temperature = keep the joint at or below { $highest } °C, where it now reaches { $now }
remedy-load = lower all loads to { $percent } %, and `max_load` to { $load } { $unit }
