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
