### The lab order.

order-needs-load = a lab order needs the highest load in service
    .help = add it to [requirements], like `max_load = "0.10 MPa"`
order-needs-temperature = a lab order needs the temperature of `{ $name }`
    .help = add it, like `temperature = "40 °C"`
order-needs-one-spec = { $count } specs were found, and a lab order is made for one
    .help = name its file, as in `bondlife plan panel.bond.toml --out lab`
order-strength-of-other-kind = --expected-strength cannot be converted to the kind of `max_load`
    .help = give it in { $unit }
order-nothing-to-test = { $spec } lacks no test, so nothing was written. A declared value counts as evidence: to order a test in its place, remove its table from the spec.
order-written = Wrote { $order }, the same in Markdown, a sheet for each test, and { $spec }, which reads them and takes the place of { $first }. As the results come in:

order-title = Lab order for { $name }
order-purpose = These tests are what the spec still lacks for a service life of { $life }.{ $has_ovens ->
    [yes] { " " }Run side by side, those in ovens take { $days } days.
   *[no] {""}
}
order-how-to-make = Make all specimens as the joint will be made: with the same substrates, surface treatment, bond line and cure. Deal them out to the tests at random.
order-how-to-fill = Enter each result in its sheet, with the failure mode as CF, AF, SF or a mixture like 80% CF / 20% AF. Enter 0 for a specimen that fell apart, and correct any condition that was not met. { $spec } reads the sheets.
order-specimens-like-joint = The spec gives no bond area, so the forces count as those of the joint itself. Make the specimens the size of the joint, or add the areas of both to the spec.
order-test = Test
order-sheet = Sheet
order-specimens = Specimens
order-oven-days = Oven days
order-in-all = In all
order-conditions = Conditions
order-pull-after = Take out after
order-stop-after = Stop after
order-days = { $days } days
order-cycle = { $low } to { $high }
order-damp-air = { $conditions } ({ $pressure } hPa)
order-test-of = { $name }: { $material }
order-for-scenarios = For the scenarios { $names }.

order-initial = Initial strength
order-initial-method = Break the specimens at room temperature. Run this test first.
order-temperature = Strength against temperature
order-temperature-method = Bring each specimen to its temperature throughout, and break it there.
order-heat = Dry heat
order-heat-method = Let each pull cool, and break it at room temperature. The two hotter ovens run long enough to stand for the service even if nothing is lost.
order-damp-heat = Damp heat
order-damp-heat-method = Let each pull cool, and break it at room temperature before it dries. Two chambers share a temperature and two a vapour pressure, as in Itou's matrix, which tells heat and moisture apart. The damper ones run long enough to stand for the service even if nothing is lost.
order-cycling = Thermal cycling
order-cycling-method = Hold each end of the cycle until the bond has reached it. Break each pull at room temperature.
order-fatigue = Fatigue
order-hot-fatigue = Hot fatigue
order-fatigue-method = Cycle each specimen up to its stress, with a load ratio of { $ratio }. Enter the cycles, and the status as failed or runout.
order-creep = Creep
order-creep-method = Hold each specimen under its stress until it breaks. Enter the hours, and the status as failed or runout.
order-loads-known = The stresses are shares of the static strength at this temperature, { $strength }. Begin with the highest, and move the others if most specimens would run out, or break at once.
order-loads-guessed = The stresses are shares of a static strength of { $strength } at this temperature, which is a guess. Measure the strength first, scale the stresses in proportion, and write those that you use into the sheet.
order-above-glass = Some of these temperatures lie above T_g, { $glass }, where the adhesive may age in another way than in service. Cooler ovens avoid that, and take twice as long for each 10 K.
order-needs-pressure = This needs a pressure chamber.
order-leaves-gaps = These gaps stay open, since they lie in the tests that the spec has already:
order-lives-unseen = For a specimen that broke before the first look, enter that time as in “< 24”.
