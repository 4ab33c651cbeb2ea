### The appendix of measurements.

measured-heading = { $role ->
    [strength] Strengths
    [property] Values
    [time] Lives
    [cycles] Lives
    [uptake] Uptakes
   *[mass] Masses
} ({ $unit })
measured-heading-without-unit = Values
measured-cycles = cycles
measured-all = all
measured-load-ratio = load ratio { $value }
measured-batch = batch { $name }
measured-run-out = > { $value }
measured-between = { $low }–{ $high }
measured-times = { $count } × { $result }
measured-with-size = { $result } ({ $size })
measured-summary = mean { $mean }, standard deviation { $deviation }
measured-range = from { $low } to { $high }; too many to list

conversion-unit = 1 { $from } is { $factor } { $to }.
conversion-temperature = 32 °F or 273.15 K is 0 °C, and 1.8 °F is 1 K.
conversion-specimen-area = Each force is divided by the specimen's area of { $area } mm².
conversion-own-size = Each force is divided by the size of its own specimen, which is given in brackets.
conversion-joint-area = Each force is divided by the joint's area of { $area } mm², since that of the specimens is not given.
conversion-to-joint = Each stress is multiplied by the joint's area of { $area } mm².
conversion-in-all = So 1 { $from } on a specimen counts as { $factor } { $to }.
conversion-amplitude = The loads are amplitudes; the peak is 2/(1 − r) times that, at the tests' load ratio r.
conversion-range = The loads are ranges; the peak is 1/(1 − r) times that, at the tests' load ratio r.
conversion-load-ratios = Each peak at the load ratio r is multiplied by √((1 − r)/(1 − r₀)). r₀ is the load ratio that the spec gives for this test, or else the lowest in the file.
conversion-mass = The uptake is a specimen's gain over its dry mass.
conversion-summary = The file gives means and standard deviations, and no single results.
conversion-run-outs = A life after “>” had not ended when the test stopped.
