### The titles, axes, legends and captions of the plots.

sentences = { $sentences }

## Titles

figure-cascade = From the initial strength down to F_y
figure-distributions = Strength at the start and at the end of life
figure-over-time = S_y over the years
figure-log-temperature = Temperature in { $name }
figure-log-humidity = Humidity in { $name }
figure-normal-probability = Normal probability plot
figure-temperature = Strength against temperature
figure-larson-miller = Larson–Miller plot
figure-sn = S–N curve
figure-master-curve = Master curve
figure-life-stress = Life against stress
figure-arrhenius = Arrhenius plot
figure-life-humidity = Life against humidity
figure-life-swing = Life against swing
figure-lognormal-probability = Lognormal probability plot
figure-weibull-probability = Weibull probability plot
figure-uptake = Water uptake against time
figure-retention-time = Retention against time
figure-retention-cycles = Retention against cycles
figure-property-time = The property against time
figure-straight = The value against time
figure-logarithm = Its logarithm against time
figure-reciprocal = Its reciprocal against time
figure-moisture = Moisture across the bond

## Axes

axis-log-years = Time in the log (years)
axis-log-days = Time in the log (days)
axis-service-years = Time in service (years)
axis-service-days = Time in service (days)
axis-hours = Time (h)
axis-days = Time (days)
axis-cycles-of = Cycles of { $conditions }
axis-life-hours = Life (h)
axis-life-cycles = Life (cycles)
axis-larson-miller = T · (C + log t) / 1000, with t in h
axis-time-to-threshold = { $is_rising ->
    [yes] Time to reach { $threshold } (h)
   *[no] Time until { $threshold } is left (h)
}
axis-share-of-initial = Share of the initial value (%)
name-in-unit = { $name } ({ $unit })
axis-logarithm-of = ln { $name }
axis-reciprocal-of = 1 / { $name }
axis-temperature = Temperature (°C)
axis-reciprocal-temperature = Temperature (°C, spaced as 1/T)
axis-humidity = Relative humidity (%)
axis-stress = Stress ({ $unit })
axis-swing = Temperature swing (K)
axis-strength = Strength ({ $unit })
axis-initial-strength = Initial strength ({ $unit })
axis-retention = Retention (%)
axis-uptake = Uptake (% of saturation)
axis-depth = Distance from the edge (mm)
axis-water = Water (% of saturation)
axis-share-weaker = Share that is weaker (%)
axis-share-failed = Share failed (%)
axis-frequency = Relative frequency
axis-safety-factor = S_y
row-initial = F_μR0
row-link = × { $value } { link-name }

## Legends

legend-specimens = specimens
legend-controls = controls
legend-run-outs = run-outs
legend-substrate-failures = substrate broke
legend-limit = limit
legend-mean = mean
legend-means = means
legend-extremes = lowest to highest
legend-normal = normal distribution
legend-fit = fit
legend-joint-fit = joint fit
legend-fitted-alone = each condition fitted alone
legend-median-life = median life
legend-extrapolated = extrapolated
legend-band = { $coverage } band
legend-range-in-service = { $coverage } range in service
legend-service = service
legend-service-range = service range
legend-lowest-in-service = lowest in service
legend-end-of-service = end of service
legend-service-as-time = service, as time
legend-service-as-time-at = service, as time at { $conditions }
legend-after = after { $time }
legend-strength-left = strength left
legend-strength-lost = lost in this step
legend-max-load = P_max
legend-max-load-is = P_max = { $load }
legend-effective-strength = F_y
legend-initial = initial
legend-end-of-life = end of life, predicted
legend-estimate = estimate
legend-lower-bound = { $confidence } lower bound
legend-minimum = minimum

## Captions

caption-cascade = On the governing basis, { link-name }. The last bar is F_y, and S_y is its ratio to P_max.
caption-distributions = At the end of life, the share 1 − R of joints is weaker than F_y. Both curves are drawn to one height.
caption-over-time = All exposure grows in proportion to the time; D_y keeps its end-of-life value throughout.
caption-log = At the joint, with any temperature rise; gaps are closed up.
caption-normal-probability = D_y assumes that the specimens follow this line, and that it holds far into the weak tail.
caption-temperature = T_0 is the lowest mean within the service range, over F_μR0.
caption-service-point = The service point stands for the whole service, at the conditions that do most damage.
caption-specimens-moved = The specimens are moved along the fitted model to { $conditions }, where the service does most damage.
caption-life-probability = { $is_pooled ->
    [yes] All specimens are moved to one test condition.
   *[no] One line for each test condition that has failures.
} Run-outs raise no point, but count in the shares (Kaplan–Meier).
caption-measurements = { $has_controls ->
    [yes] Solid curves are the fit at each test condition. Controls are drawn at the left.
   *[no] Solid curves are the fit at each test condition.
}
caption-dashed-service = The dashed curve is the service.
caption-dashed-service-at = The dashed curve is the service, as time at { $conditions }.
caption-cycling = Other swings are converted by Coffin–Manson. Any controls are drawn at the left.
caption-arrhenius = Points that bend away from the line show that the mechanism changes with temperature.
caption-arrhenius-moved = { caption-arrhenius } All are moved along the fitted model to { $humidity } % RH.
caption-no-loss = With a loss at no more than the hottest temperature, there is no Arrhenius line to draw.
caption-moisture = Calculated by Fick's law, along the shortest way through the middle of the bond. Saturation is that at 100 % RH.
caption-straightened = Each point is a mean. On the { $path } path, those of each condition follow their line.

caption-converted = { $caption } { $conversions }

## Comparisons

figure-comparison = S_y side by side
row-name = { $name }
legend-passes = passes
legend-fails = fails
caption-comparison = Each bar is the estimate. A gap in the evidence, or a life check, can fail a joint whose S_y reaches the minimum.
