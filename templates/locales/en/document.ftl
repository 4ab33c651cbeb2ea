### Entries of the templates.

doc-badge = { $badge ->
    [PASS] { badge-pass }
    [FAIL] { badge-fail }
    [PLAN] { badge-plan }
   *[ERROR] { badge-error }
}
doc-section = { $id ->
    [open] What remains to be done
    [requirements] Requirements
    [environment] Environment
    [chain] Safety factor
    [strength] Strength, scatter and temperature
    [factors] Deterioration factors
    [life] Life checks
    [modes] How the specimens broke
    [plans] Test plans
    [margin] Margin
    [assumptions] Assumed numbers
    [measurements] Appendix: measurements
    [models] Appendix: rival models
    [checks] Appendix: notes and checks
    [inputs] Appendix: inputs
   *[approval] Approval
}
doc-link = { link-name }
doc-mechanism = { $name ->
    [heat] Heat
    [moisture] Moisture
    [cycling] Cycling
    [fatigue] Fatigue
   *[creep] Creep
}
doc-entry = { $name } ({ $kind ->
    [phase] phase
    [cycle] cycle
    [load] load
    [series] series
   *[sustained] sustained
})
doc-outcome = { $outcome ->
    [warned] warned
    [waived] waived
    [not-run] not run
   *[passed] passed
}
doc-method = Method: { $method ->
    [fatigue] fatigue, by the S–N curve (Haraga, section 3.5) and Miner's rule
    [creep] creep, by the master curve (Haraga, section 3.5) and Miner's rule
    [ageing] ageing, by accelerated tests (Haraga, section 3.5; Material Stage 22(2), 2022)
    [thermal-cycling] thermal cycling, by extending the trend (Haraga, section 3.5) and Coffin–Manson
    [diffusion] diffusion, by Fick's law (Haraga, section 3.5)
   *[declared] declared
}.
doc-fails-on-gaps = The tests leave { $gaps ->
    [one] one gap
   *[other] { $gaps } gaps
} in the evidence, so the joint cannot yet be approved for { $life }, whatever the figures say.
doc-scenarios = The spec has { $count ->
    [one] one scenario
   *[other] { $count } scenarios
}, and the worst decides. Each has its own part below.
doc-open-warnings = { $count ->
    [one] One warning is
   *[other] { $count } warnings are
} open; see “What remains to be done”.
doc-parameter = { $name ->
    [intercept] intercept
    [initial] initial value
    [sigma] scatter σ
    [activation_energy] activation energy
    [humidity_exponent] humidity exponent
    [stress_exponent] stress exponent
    [swing_exponent] swing exponent
    [load_ratio] load ratio
   *[other] { $name }
}
doc-assumed = Assumed
doc-break-even = Break-even
doc-none = none
doc-near = { $value } (near)
doc-range = { $low } to { $high }
doc-number = Document
doc-revision = Revision
doc-date = Date
doc-project = Project
doc-customer = Customer
doc-safety-class = Safety class
doc-only-plans = This report plans tests for { $life } of service. It verifies nothing.
doc-looks-feasible = On these figures the joint can last { $life } in the service that is described here.
doc-passes = The joint meets its requirements for { $life } of the service that is described here.
doc-fails = The joint is not shown to last { $life } in the service that is described here.
doc-bears = At the end of that life, all but the weakest { $share } of the joints are calculated to bear { $factor } times the highest load of { $load }{ $is_bound ->
    [yes] , with { $level } confidence
   *[no] {""}
}; the factor must be at least { $minimum }.
doc-lasts = In the life check “{ $name }”, { $share } of the joints are calculated to last { $factor } times as long as is required.
doc-costs-most = The greatest loss is that by “{ $name }”, which leaves { $share } % of the strength.
doc-feasibility = This is an estimate of feasibility.
doc-feasibility-means = It rests on figures from a data sheet or from experience, and not on tests of this joint. It says whether testing is worth while, and must not be used to approve a design.
doc-assumed-number = { $parameter } { $value } for “{ $name }”
doc-rests-on = What this rests on
doc-label-gap = Gap:
doc-label-caution = Caution:
doc-bound-misses = The verdict rests on the estimate; its lower bound misses the minimum.
doc-life-bound-misses = The verdict rests on the estimate; the lower bound of “{ $name }” misses the required life.
doc-label-weakest = Weakest evidence:
doc-least-certain = The test for “{ $name }”, which causes { $share } of the uncertainty.
doc-fewest-specimens = The test for “{ $name }”, with { $count } specimens.
doc-nothing-measured = No test results enter: every input is declared, and taken as exact.
doc-label-declared = Declared, without test results:
doc-label-assumed = Assumed numbers:
doc-label-waived-gap = Waived gap:
doc-label-waived = Waived:
doc-reason = Reason: { $reason }
doc-nothing = nothing
doc-turns-on = The verdict turns on
doc-near-means = The bound takes an assumed number as exact. At its break-even value, the result just meets its minimum.
doc-entry-column = Entry
doc-evidence = Evidence
doc-evidence-means = What each entry of the service demands, and what answers it. A dash is no demand.
doc-no-demand = Nothing demands evidence on: { $mechanisms }.
doc-gap = GAP
doc-measurements-mean = Every result that was used, in the units of its file. The standard deviation is that of the sample.
doc-read-from = From { $files }.
doc-conditions = Conditions
doc-mean = Mean
doc-deviation = Standard deviation
doc-more-conditions = The file has { $count } more conditions.
doc-candidate = Candidate
doc-status = Status
doc-used = used
doc-plausible = plausible
doc-no-fit = no fit: { $cause }
doc-fits-worse = fits worse
doc-other-models = The other { $count } fit worse still, and give { $low } to { $high }.
doc-label-note = Note:
doc-waiver = Waiver
doc-reason-column = Reason
doc-unused = { $key } (unused)
doc-check = Check
doc-outcome-column = Outcome
doc-finding = Finding
doc-data = Data
doc-columns-read = Columns read
doc-rows = Rows
doc-sheet = sheet { $name }
doc-separator = separated by { $name }
doc-decimal-comma = decimal comma
doc-decimal-point = decimal point
doc-column = { $role } from “{ $header }”
doc-unused-columns = not used: { $headers }
doc-rows-used = { $count } used
doc-rows-left-out = { $count } left out from line { $line }: { $reason }
doc-the-spec = the spec
doc-file = File
doc-unlimited = unlimited
doc-cycles = { $count } cycles
doc-step = Step
doc-working = Working
doc-label-to-do = To do:
doc-fitted = Fitted by maximum likelihood to { $count } specimens; the log-likelihood is { $likelihood }.
doc-substrate-broke = Of these, { $count } broke in the substrate.
doc-ran-out = Of these, { $count } ran out.
doc-drawn-through = It is drawn through { $count } lives.
doc-all-given = All its parameters are given.
doc-symbols = T is in kelvin, and { $life }.
doc-label-model = Model:
doc-label-of-model = { $label }.
doc-parameter-column = Parameter
doc-value = Value
doc-standard-error = Standard error
doc-not-fitted = not fitted
doc-open-model = Where the spec leaves the model open, several are fitted. A lower AICc is a better fit; of the models within 4 of the best, the least favourable is used.
doc-factor-bound = Its { $level } lower bound is { $bound }.
doc-factor-best = The best-fitting model gives { $value }.
doc-answers = Answers: { $entries }.
doc-answers-nothing = It answers no named exposure.
doc-source-is = Source: { $source }
doc-life-of-diffusion = L is 1/D in h/mm²
doc-life-unit = L is in hours or cycles
doc-scenario = Scenario { $name }
doc-life-at-r = Life at R
doc-contents = Contents
doc-label-fails = Fails:
doc-would-pass-after-gaps = What would pass, once the gaps are closed.
doc-would-pass = What would pass.
doc-would-pass-means = Any one of these will do, and the first is likely the cheapest:
doc-gaps = Gaps in the evidence
doc-warnings = Warnings
doc-requirement = Requirement
doc-service-life = Service life
doc-reliability = Reliability R
doc-reliability-is = { $reliability }; a defect rate of { $rate }
doc-max-load = Highest load P_max
doc-minimum = Minimum S_y
doc-judged-on = The verdict rests on
doc-estimates = the estimates
doc-bounds = the { $level } lower bounds
doc-format = Spec format
doc-format-1 = 1, in which only an uncovered exposure is a gap that fails
doc-format-2 = 2, in which an open gap fails
doc-safety-class-is = { $class }, in the terms of DIN 2304 and ISO 21368. It is recorded, and changes no number; no conformity with a standard is claimed.
doc-temperature-range = Temperature range
doc-adhesive = Adhesive
doc-glass-transition = Glass transition T_g
doc-substrates = Substrates
doc-treatment = Surface treatment
doc-cure = Cure
doc-bond-line = Bond-line thickness
doc-bond = Bond
doc-over-the-life = Over the life
doc-answered-by = Answered by
doc-mean-of = mean { $value }
doc-humidity = { humidity }
doc-constant = constant { $stress }
doc-peak = peak { $stress }
doc-load-ratio = load ratio { $value }
doc-samples = { $count } samples
doc-whole-life = all of it
doc-haraga = By Haraga's method (K. Haraga, Quantification method of long term reliability of adhesive joints). Each basis is one way to the end-of-life strength, and the lowest governs.
doc-symbols-of-chain = S_y is the safety factor, F_y the effective bond strength, F_μR0 the mean initial strength, D_y the dispersion coefficient, T_0 the temperature coefficient, and each γ a deterioration factor.
doc-best-fitting = Under the best-fitting models S_y would be { $value }; the verdict takes the least favourable that fit.
doc-governing-basis = Basis { $name } (governs)
doc-basis = Basis { $name }
doc-replaces = Its own factor stands in for: { $names }.
doc-ratio-to-static = The result is { $ratio } times that of the static basis.
doc-creep-coefficient = This is Haraga's creep coefficient (section 5.5): what creep in the hot fatigue test costs beyond T_0 and the fatigue at room temperature.
doc-link-column = Link
doc-lower-bound = Lower bound
doc-strength-left = Strength left
doc-combination = The link “combination” takes back what several fatigue or creep factors would gain twice: it credits D_y once, and evaluates them at the highest stress that they state.
doc-uncertainty = Where the uncertainty comes from
doc-uncertainty-means = The { $level } lower bound allows for the limited number of specimens, and takes declared values as exact. It comes from joint draws of all data, so it is not the product of the links' own bounds. Extending the test at the top of this list raises it most.
doc-share = Share
doc-declared = declared
doc-from-specimens = from { $count } specimens
doc-batches = { $count } batches
doc-censored = { $count } broke in the substrate
doc-initial-strength = Initial strength (Haraga, section 3.2)
doc-conversion = From the specimens to the joint
doc-source = Source
doc-scatter = Scatter at the end of life (Haraga, section 3.3)
doc-worst-temperature = Worst temperature, { $at } (Haraga, section 3.4)
doc-temperature-working = T_0 = min(1, strength/F_μR0) = min(1, { $strength }/{ $initial }) = { $value }
doc-quantity = Quantity
doc-life-margin = Margin, which must reach 1
doc-life-passes = { $margin }: passes
doc-life-fails = { $margin }: fails
doc-required = Required
doc-life-ends = The life ends when
doc-life-at-reliability = Life at reliability R
doc-life-best = The same under the best-fitting model
doc-life-bound = Its { $level } lower bound
doc-no-scatter = none: the lives show no scatter
doc-median = Median life
doc-fails-in-service = Share that fails in service
doc-at-most-half = at most half
doc-over-half = over half
doc-failure-rate = Mean failure rate
doc-answers-row = Answers
doc-whole-service = the whole service life
doc-prediction = Prediction at
doc-modes-mean = The method presupposes a mean cohesive share of at least { $least } %, in the initial specimens and in the most exposed ones of each factor. Substrate failures do not count towards the share.
doc-cohesive = Cohesive
doc-mixed = Mixed
doc-interfacial = Interfacial
doc-substrate = Substrate
doc-unknown = Unknown
doc-cohesive-share = Cohesive share
doc-plans-mean = Each test does the damage of the service: its length is the service divided by the acceleration factor.
doc-plan = Plan
doc-test = Test
doc-length-at = { $length } at { $conditions }
doc-stands-for = Stands for
doc-service-of = { $service } of { $entries }
doc-acceleration = Acceleration factor
doc-vapour-pressure = Vapour pressure in the test
doc-model = Model
doc-margin-without-gaps = These figures take no account of the open gaps in the evidence.
doc-all-else-held = With all else as specified
doc-margin-caveat = for the safety factor alone, since { $names } may fail sooner
doc-area-share = { $percent } % of the design's
doc-highest-load = Highest load that passes
doc-smallest-area = Smallest bond area that passes
doc-highest-cv = Highest CV_0 that passes
doc-expected-defects = Share that is expected to fail at P_max
doc-longest-life = Longest life that passes, with cycles and durations in proportion
doc-not-given = not given
doc-grid-with-bounds = S_y for other defect rates and bond areas, with its lower bound in brackets. Cells that would fail are marked ✗.
doc-grid = S_y for other defect rates and bond areas. Cells that would fail are marked ✗.
doc-defect-rate = Defect rate
doc-area-times = Area × { $ratio }
doc-assumptions-mean = These were not fitted, and the bound takes them as exact. At the break-even value, with all else held, the result just meets its minimum; “near” is within a factor of 2. There is none for a plan, or where no plausible value changes the verdict.
doc-key = Key
doc-made-from = Made by bondlife { $version } from { $path }. Results that must reach a minimum are rounded down.
doc-translation = This wording was translated from English by a language model, and awaits review by a native speaker.
doc-feasibility-approves-nothing = An estimate of feasibility approves no design. These signatures confirm only the estimate.
doc-approval-of-scenarios = For the verdict { $verdict } on { $title } in all its scenarios, from the inputs above.
doc-approval = For the verdict { $verdict } on { $title }, from the inputs above.
doc-digest = Start of the spec's SHA-256:
doc-role = Role
doc-name = Name
doc-signature = Signature
doc-prepared = Prepared
doc-checked = Checked
doc-approved = Approved
doc-revision-is = revision { $revision }
doc-figure-title = { $title }.
doc-index = Bonded joints
doc-verdict = Verdict
doc-report = Report
doc-result = Result
doc-side-by-side = Side by side
doc-made-by = Made by bondlife { $version }.
doc-scatter-growth = growth of the scatter k = { $value }
doc-passes-with-gaps = The figures for { $life } of service reach their minimum, but the evidence has open gaps, which only the older spec format lets pass.
doc-load-unchecked = The highest load is not checked: the spec has no strength, and no life check depends on the load.
doc-reference = Declared life, and its conditions
doc-of-deciding-scenario = In the scenario “{ $name }”, which decides:
