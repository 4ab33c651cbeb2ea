### Warnings, and what a check says where it passed or could not run.

test-passed = { $p }
no-scatter-to-test = die Proben streuen nicht
too-few-to-test = weniger als { $least } Proben

## The initial strength

minimum-below-one = mit einem Mindestwert für S_y von { $minimum } besteht auch eine Klebung, die die geforderte Zuverlässigkeit verfehlt
    .help = setzen Sie `min_safety_factor` auf mindestens 1; um mehr Ausfälle zuzulassen, senken Sie `reliability`
few-specimens = die Anfangsfestigkeit beruht auf nur { $count } Proben
    .help = prüfen Sie mindestens { $least }, besser { $recommended }: D_y reagiert sehr empfindlich auf ihre Streuung
enough-specimens = { $count } Proben
specimens-not-given = `specimens` ist nicht angegeben
strength-is-declared = die Festigkeit ist vorgegeben
high-scatter = CV_0 beträgt { $cv } und liegt über den 0,10 eines beherrschten Prozesses
    .help = suchen Sie nach Adhäsionsbrüchen, Poren oder ungleichmäßiger Oberflächenbehandlung, und verbessern Sie zuerst den Prozess
scatter-is = CV_0 beträgt { $cv }
scatter-exhausts-strength = D_y beträgt { $dispersion }: Bei dieser Zuverlässigkeit lässt die Streuung keine Festigkeit übrig, S_y ist also 0
    .help = senken Sie CV_0 deutlich unter { $highest_cv }; eine größere Klebfläche hilft nicht
dispersion-is = D_y beträgt { $dispersion }
non-normal = die Anfangsfestigkeiten sind nicht normalverteilt (Anderson–Darling, { $p })
    .help = suchen Sie im Wahrscheinlichkeitsnetz und auf den Bruchflächen nach zwei Brucharten oder Chargen; D_y setzt eine einzige Normalverteilung voraus
outlier = die Festigkeit { $strength } { $unit } weicht auffällig von den übrigen ab ({ $p }); sie bleibt in der Auswertung
    .help = sehen Sie sich Protokoll und Bruchfläche dieser Probe an; entfernen Sie sie nur wegen eines Fehlers, der in der Fertigung nicht auftreten kann
batch-effect = die Chargen unterscheiden sich: Ihre Mittelwerte reichen von { $low } bis { $high } ({ $p })
    .help = klären Sie die Ursache; setzen Sie bis dahin `confidence` in [requirements], denn nur die Untergrenze berücksichtigt die Chargen
needs-single-specimens = die Tabelle enthält nur Mittelwerte und Standardabweichungen
needs-batches = braucht eine Spalte `batch` mit zwei Chargen und Wiederholproben
initial-specimens-differ = die Proben im Anfangszustand unterscheiden sich in `{ $role }`, werden aber gemeinsam ausgewertet
    .help = behalten Sie nur die unbeanspruchten Proben bei Raumtemperatur, etwa mit `where = { "{" } { $example } { "}" }`

## Exposed specimens

scatter-growth-exceeded = die beanspruchten Proben von `{ $name }` haben einen Variationskoeffizienten von { $cv }, mehr als k · CV_0 = { $allowed } ({ $p })
    .help = setzen Sie `scatter_growth = { $growth }` in [strength], oder klären Sie, warum sie streuen
needs-replicates = keine Bedingung hat zwei gleich lange gealterte Proben
test-a-wider-cycle = prüfen Sie einen Zyklus, der beide Extreme erreicht; das kalte schädigt am meisten
cycle-outside-test = `{ $name }` reicht von { $low } bis { $high }, die Prüfungen nur von { $test_low } bis { $test_high }
    .help = { test-a-wider-cycle }
cycle-wider-than-test = `{ $name }` reicht von { $low } bis { $high }, die weiteste Prüfung umfasst nur ΔT { $widest } K
    .help = { test-a-wider-cycle }
test-cycle-not-given = `test` nennt nicht die tiefste und die höchste Prüftemperatur
cycles-within-test = die Prüfungen erreichen beide Extreme jedes Zyklus

## Parameters

below-wlf-pole = die WLF-Gleichung versagt bei { $pole }, und der Betrieb ist kälter
    .help = verwenden Sie `arrhenius` oder Konstanten, die nahe der Betriebstemperatur gemessen wurden
beyond-vertex = bei der Betriebsspannung lässt der quadratische Term die Lebensdauer mit der Spannung steigen
    .help = verwenden Sie `stress = "power"`, oder prüfen Sie bei höheren Spannungen
no-life-in-service = das Modell liefert bei den Betriebsbedingungen keine Lebensdauer
    .help = prüfen Sie die Werte in `fixed` und `at`
negative-stress-slope = ist `{ $parameter }` negativ, steigt die Lebensdauer mit der Spannung
    .help = lassen Sie das Minuszeichen weg; das Modell setzt es selbst
check-columns-and-mechanism = prüfen Sie die Spalten und ihre Einheiten und ob die Proben in der schärfsten Prüfung anders versagen als in den übrigen
implausible-energy = die Aktivierungsenergie von `{ $name }` beträgt { $energy } eV und liegt außerhalb der üblichen { $low } bis { $high } eV
    .help = { check-columns-and-mechanism }
life-grows-with = { $variable ->
    [swing] im Modell von `{ $name }` steigt die Lebensdauer mit der Temperaturspanne
   *[other] im Modell von `{ $name }` steigt die Lebensdauer mit der { $variable ->
        [temperature] Temperatur
        [humidity] Feuchte
        [stress] Spannung
        [swing] Temperaturspanne
       *[other] { $variable }
    }
}
    .help = { check-columns-and-mechanism }
energy-is = E = { $energy } eV
slopes-are-plausible = die Lebensdauer sinkt mit schärferen Bedingungen
load-ratio-assumed = für die Prüfungen von `{ $name }` wird ein Lastverhältnis von { $ratio } angenommen
    .help = geben Sie es als `load_ratio` in [{ $key }] an

## The tested range

unaccounted-time = die Phasen füllen nur { $share } % der Nutzungsdauer, daher wertet `{ $name }` den Rest als unschädlich
    .help = ergänzen Sie eine Phase für die übrige Zeit; oder nennen Sie die Phasen in `exposure`, wenn es so gewollt ist
time-accounted-for = die Phasen füllen die Nutzungsdauer
ignores-hot-service = `{ $name }` übergeht den Betrieb bei { $ignored }, der so warm ist wie die Prüfungen
    .help = senken Sie `ignore_below` auf höchstens { $coolest }, oder entfernen Sie es
mild-pin = `{ $name }` ist auf { $pin } festgelegt, die Umgebung erreicht aber { $harshest }
    .help = entfernen Sie `at.{ $key }`, damit die Umgebung zählt
test-temperature-untold = `{ $name }` nennt keine Prüftemperatur und gilt für den Betrieb bei { $met }
    .help = ergänzen Sie die Daten um eine Spalte `temperature`
mild-test = `{ $name }` wurde bei { $tested } geprüft und gilt für den Betrieb bei { $met }, doch das Modell hat keinen Term für die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
}
    .help = prüfen Sie bei einer zweiten { $variable ->
        [temperature] Temperatur
        [humidity] Feuchte
        [stress] Spannung
        [swing] Temperaturspanne
       *[other] { $variable }
    }; oder geben Sie ein `model` mit diesem Term an und dessen Parameter in `fixed`
holds-for-harshest = das Ergebnis gilt für den härtesten Betrieb
ignored-variable = in den Daten von `{ $name }` variiert die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
}, doch das Modell hat keinen Term dafür
    .help = geben Sie ein `model` mit einem Term `{ $key }` an, oder wählen Sie mit `where` eine einzige { $variable ->
        [temperature] Temperatur
        [humidity] Feuchte
        [stress] Spannung
        [swing] Temperaturspanne
       *[other] { $variable }
    } aus
every-variable-has-a-term = jede Bedingung, die variiert, hat einen Term

## The fit

far-beyond-test = der Betrieb von `{ $name }` reicht { $beyond }-mal so weit wie die längste Prüfung
    .help = prüfen Sie einige Proben mindestens { $longer }-mal so lange
far-faster-than-service = selbst die mildeste Prüfung von `{ $name }` läuft { $acceleration }-mal so schnell ab wie der Betrieb
    .help = ergänzen Sie eine Prüfung näher an den Betriebsbedingungen, wo ein anderer Mechanismus vorherrschen kann
beyond-longest-test = das { $beyond }-Fache der längsten Prüfung
within-longest-test = innerhalb der längsten Prüfung
across-glass-transition = Prüfungen und Betrieb von `{ $name }` reichen von { $low } bis { $high }, über T_g = { $glass } hinweg
    .help = prüfen Sie auf der Seite von T_g, auf der die Klebung eingesetzt wird; eine Gerade gilt nicht über den Glasübergang hinweg
one-side-of-glass-transition = alles auf einer Seite von { $glass }
glass-transition-not-given = `glass_transition` ist nicht angegeben
test-a-second-humidity = prüfen Sie bei einer der Temperaturen eine zweite Feuchte
one-relative-humidity = in `{ $name }` variiert die Temperatur bei gleicher relativer Feuchte von { $humidity } %; die wärmeren Prüfungen waren also auch feuchter, und die Aktivierungsenergie ist nur eine scheinbare
    .help = { test-a-second-humidity }
humidity-in-step = in `{ $name }` ändern sich Temperatur und Feuchte fast im Gleichschritt, sodass sich ihre Wirkungen nicht trennen lassen
    .help = { test-a-second-humidity }
humidity-varied-apart = die Feuchte wurde unabhängig von der Temperatur variiert
data-give-no-humidity = die Daten nennen keine Feuchte
try-another-model = sehen Sie sich die Diagramme an; versuchen Sie andere Werte für `model` oder `path`, oder lassen Sie beide weg, damit die Modelle verglichen werden
misses-means = das Modell von `{ $name }` passt nicht: Es verfehlt die Mittelwerte der Bedingungen stärker, als deren Streuung erklärt ({ $p })
    .help = { try-another-model }
misses-start = das Modell von `{ $name }` passt nicht: { $start }
    .help = { try-another-model }
misses-start-and-means = das Modell von `{ $name }` passt nicht: { $start }, und es verfehlt die Mittelwerte der Bedingungen ({ $p })
    .help = { try-another-model }
starts-below-controls = die Kurve beginnt bei { $initial }, unter den Referenzproben mit { $controls } ({ $p })
starts-below-unaged = die Kurve beginnt bei { $initial }, unter dem ungealterten Wert { $start }, und Referenzproben fehlen ({ $p })
needs-spare-conditions = braucht Wiederholproben und mehr Bedingungen, als das Modell Parameter hat
model-choice-matters = { $decides ->
    [yes] die Modelle, die etwa gleich gut zu `{ $name }` passen, ergeben { $range }, und die Wahl entscheidet über das Urteil; der niedrigste Wert wird verwendet
   *[no] die Modelle, die etwa gleich gut zu `{ $name }` passen, ergeben { $range }; der niedrigste Wert wird verwendet
}
    .help = eine längere oder mildere Prüfung unterscheidet sie; legen Sie ein Modell nur fest, wenn Sie es belegen können
models-agree = plausible Modelle ergeben { $range }
gamma-range = γ von { $low } bis { $high }
life-range = Lebensdauern im Bereich { $low } bis { $high }

## Coverage of the environment

uncovered-exposure = kein Faktor, keine Basis und kein Lebensdauernachweis deckt { $kind ->
    [phase] die Phase
    [cycle] den Zyklus
    [load] die Last
    [series] die Zeitreihe
   *[sustained] die Dauerlast
} `{ $name }` ab
    .help = ergänzen Sie { $method ->
        [ageing] einen Alterungsfaktor
       *[other] einen Faktor
    } mit dem Verfahren `{ $method }` oder einen vorgegebenen mit `exposure = [{ $quoted_name }]`; ist die Beanspruchung unschädlich, begründen Sie eine Ausnahme für "uncovered-exposure:{ $name }"
uncovered-humidity = `{ $name }` erreicht { $humidity } % r. F., und kein Modell berücksichtigt die Feuchte
    .help = ergänzen Sie einen Term `humidity`, einen Faktor mit dem Verfahren `diffusion` oder einen vorgegebenen mit `exposure = [{ $quoted_name }]`; ist die Feuchte unschädlich, begründen Sie eine Ausnahme für "uncovered-exposure:{ $name }"
answered-by = abgedeckt durch { $names }
hot-fatigue = die Ermüdung ist bei { $tested } bekannt, doch die Klebung wird bis zu { $hottest } warm, wo Kriechen hinzukommt
    .help = prüfen Sie die Ermüdung bei { $hottest }, und tragen Sie sie unter [bases] mit `replaces = ["temperature", "fatigue"]` ein
basis-replaces-temperature = eine Basis ersetzt `temperature`
fatigue-hot-enough = die Ermüdungsprüfungen waren warm genug

## Waivers

unused-waiver = die Ausnahme `{ $waiver }` passt zu keiner Warnung
waiver-for-other-subject = meinten Sie "{ $name }:{ $subject }"?
remove-unused-waiver = entfernen Sie sie, damit sie keine spätere Warnung verdeckt
cannot-be-waived = entfernen Sie sie: Für `{ $name }` ist keine Ausnahme möglich
waiver-of-unknown-code = `bondlife explain` listet die Codes auf

## Demands

mechanism-answered-by = { $mechanism }: abgedeckt durch { $names }
heat-unanswered = { $knows_glass ->
    [yes] `{ $name }` erreicht { $hottest }, mehr als die { $onset }, bei denen die Alterung beginnt, und keine Alterungsprüfung deckt diese Wärme ab
   *[no] `{ $name }` erreicht { $hottest }; ohne `glass_transition` gilt alles über { $onset } als warm, und keine Alterungsprüfung deckt diese Wärme ab
}
    .help = lagern Sie Proben in Öfen über { $hottest } (`bondlife plan` nennt die Dauer), und tragen Sie sie als Faktor mit dem Verfahren `ageing` ein; ist die Wärme unschädlich, begründen Sie eine Ausnahme für "unanswered-mechanism:{ $name }"
moisture-unanswered = `{ $name }` erreicht { $humidity } % r. F. und { $pressure } hPa Wasserdampfdruck, und keine Prüfung deckt diese Feuchte ab
    .help = lagern Sie Proben bei mindestens diesen beiden Werten oder bei zwei Feuchten, und tragen Sie sie als Faktor mit dem Verfahren `ageing` ein; oder messen Sie die Wasseraufnahme für das Verfahren `diffusion`; ist die Feuchte unschädlich, begründen Sie eine Ausnahme für "unanswered-mechanism:{ $name }"
cycling-unanswered = `{ $name }` wechselt zwischen { $low } und { $high }, und keine Prüfung deckt diese Temperaturwechsel ab
    .help = setzen Sie Proben Wechseln von { $low } bis { $high } aus, und tragen Sie sie als Faktor mit dem Verfahren `thermal-cycling` ein; sind die Wechsel unschädlich, begründen Sie eine Ausnahme für "unanswered-mechanism:{ $name }"
fatigue-unanswered = `{ $name }` hat { $cycles } Lastwechsel, und keine Prüfung deckt die Ermüdung daraus ab
    .help = führen Sie einen Wöhlerversuch durch, und tragen Sie ihn als Faktor mit dem Verfahren `fatigue` ein; sind die Lastwechsel unschädlich, begründen Sie eine Ausnahme für "unanswered-mechanism:{ $name }"
creep-unanswered = `{ $name }` belastet die Klebung dauernd mit { $load }, und keine Prüfung deckt das Kriechen unter dieser Last über den gesamten Betrieb ab
    .help = tragen Sie einen Zeitstandversuch als Faktor mit dem Verfahren `creep` ein; sein `load` oder `at.stress` muss mindestens { $load } betragen, und seine Phasen müssen die Nutzungsdauer füllen; ist die Last unschädlich, begründen Sie eine Ausnahme für "unanswered-mechanism:{ $name }"
split-damage = `{ $other }` und `{ $name }` wenden dieselben Daten auf verschiedene Einträge an, sodass ihre Schädigungen nie addiert werden
    .help = behalten Sie einen der beiden, und nennen Sie in seinem `exposure` die Einträge beider
plan-too-dry = die Prüfung von `{ $name }` ist trockener als `{ $entry }` mit bis zu { $humidity } % r. F. und { $pressure } hPa Wasserdampfdruck
    .help = planen Sie eine Prüfung bei mindestens diesen beiden Werten, oder ergänzen Sie in `model` einen Term `humidity`

## How far the evidence reaches

ignores-a-loss = nach der eigenen Anpassung verliert `{ $name }` in der Zeit, die `ignore_below` ausschließt, { $loss } der Festigkeit
    .help = entfernen Sie `ignore_below`; oder lagern Sie Proben bei diesen Temperaturen, um zu zeigen, dass sie nichts verlieren
ignores-a-demand = `ignore_below` schließt warme oder feuchte Zeit von `{ $entry }` aus, und für `{ $name }` gibt es keine angepasste Verlustkurve, die sie als unschädlich ausweist
    .help = entfernen Sie `ignore_below`, und prüfen Sie lange genug, um auch diese Zeit abzudecken; oder geben Sie `glass_transition` in [joint] an, wenn die Zeit trocken ist und 20 K darunter liegt
under-max-load = für `{ $name }` wird angenommen, dass `max_load` mit { $load } dauernd in voller Höhe wirkt
    .help = wirkt nur die Dauerlast ständig, ergänzen Sie `at = { "{" } stress = "{ $sustained }" { "}" }`
loss-without-controls = `{ $name }` übersieht möglicherweise einen frühen Verlust: { $start }
    .help = ergänzen Sie ungealterte Referenzproben derselben Charge, als Zeilen mit Zeit oder Zyklenzahl 0
wrong-slope-beyond-tests = im Modell von `{ $name }` steigt die Lebensdauer mit der { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
}, und das wird über die Prüfungen hinaus bis { $met } fortgeschrieben
    .help = prüfen Sie bei { $met } oder darüber hinaus, und kontrollieren Sie die Spalten und die Werte in `fixed`
tested-swing-untold = `{ $name }` nennt die Spanne seiner Temperaturwechsel nicht
    .help = ergänzen Sie eine Spalte `swing` in den Daten oder `swing` in `reference`
steep-temperature-line = T_0 bei { $met } wird auf einer Geraden von { $cooler } bis { $warmer } abgelesen, entlang der die Festigkeit um { $fall } fällt; der Glasübergang kann überall dazwischen liegen
    .help = prüfen Sie die Festigkeit bei { $met }, oder geben Sie `glass_transition` in [joint] an
temperature-line-is-safe = T_0 hängt an keiner langen, steilen Geraden
no-scatter = die Lebensdauern von `{ $name }` streuen nur mit σ = { $sigma } um ihre Linie, wie Mediane aus einem Datenblatt und nicht wie Proben
    .help = geben Sie die Lebensdauer jeder Probe an; oder übernehmen Sie die Streuung aus Prüfungen eines ähnlichen Klebstoffs, als `fixed = { "{" } sigma = … { "}" }`
sigma-is = σ = { $sigma }
bound-below-minimum = der Schätzwert genügt, doch die untere Vertrauensgrenze ({ $confidence }) für { $what } beträgt { $lower } und liegt unter { $minimum }
    .help = prüfen Sie mehr Proben oder näher an den Betriebsbedingungen, oder schaffen Sie mehr Reserve; die Untergrenze entscheidet, wenn [requirements] `confidence` enthält
of-safety-factor = S_y
of-life-margin = die Lebensdauerreserve von `{ $name }`
no-acceleration-credited = `{ $name }` wurde nur bei { $conditions } geprüft, daher wurde keine Beschleunigung angerechnet: Eine Betriebsstunde zählt als eine Prüfstunde. { $outlook }
    .help = { $is_damp ->
        [yes] messen Sie die Beschleunigung mit Prüfungen bei einer zweiten Temperatur und einer zweiten Feuchte; oder übernehmen Sie sie aus einer Quelle für diesen Klebstoff, als `model = { "{" } temperature = "arrhenius", humidity = "peck" { "}" }` und `fixed = { "{" } activation_energy = "… eV", humidity_exponent = … { "}" }`
       *[no] messen Sie die Beschleunigung mit Prüfungen bei zwei weiteren Temperaturen; oder übernehmen Sie sie aus einer Quelle für diesen Klebstoff, als `fixed = { "{" } activation_energy = "… eV" { "}" }`
    }
acceleration-needed = Zum Bestehen ist ein Beschleunigungsfaktor von { $factor } nötig
no-acceleration-needed = Zum Bestehen ist keine nötig
no-acceleration-helps = Kein Beschleunigungsfaktor allein würde zum Bestehen führen
heat-counted-twice = `{ $name }` gilt bereits bei Betriebstemperatur und wird zusätzlich mit T_0 multipliziert; die Wärme zählt also doppelt, was auf der sicheren Seite liegt
    .help = damit sie nur einmal zählt, verschieben Sie den Faktor nach [bases], mit `replaces = ["temperature"]`
gap-in-format-1 = { $count ->
    [one] diese Spezifikation hat eine Nachweislücke, die in Format 1 eine Warnung ist und in Format 2 das Bestehen verhindern würde
   *[other] diese Spezifikation hat { $count } Nachweislücken, die in Format 1 Warnungen sind und in Format 2 das Bestehen verhindern würden
}
    .help = schließen Sie { $codes } oder begründen Sie Ausnahmen, und setzen Sie dann `format = 2`

## Batches and ovens

bound-rests-on-batches = die { $count } Proben im Anfangszustand stammen aus { $batches } Chargen, daher beruht die Untergrenze auf den Unterschieden zwischen den Chargen
    .help = eine weitere Charge hebt die Untergrenze weit mehr als weitere Proben aus diesen; ab fünf Chargen wird sie brauchbar
bound-rests-on-cells = die Mittelwerte von `{ $name }` streuen stärker um die Kurve, als die { $count } Proben erklären, daher beruht die Untergrenze auf den { $cells } Mittelwerten
    .help = gemeinsam entnommene Proben haben einen gemeinsamen Fehler: Ergänzen Sie Entnahmezeitpunkte oder Öfen, nicht Proben je Entnahme

## Failure modes

interfacial-failure = { $which } zeigen im Mittel nur { $share } % Kohäsionsbruch (Anzahl: { $count }), das Verfahren setzt aber mindestens { $minimum } % voraus
    .help = verbessern Sie die Oberflächenbehandlung oder wählen Sie einen anderen Klebstoff, und prüfen Sie erneut; Adhäsionsbrüche streuen stärker, und Grenzflächen altern anders, als das Verfahren berücksichtigt
cohesive-share-is = { $which } zeigen { $share } % Kohäsionsbruch
no-bond-is-known-broken = von keiner maßgebenden Probe ist bekannt, dass sie in der Klebung gebrochen ist
all-specimens-of = die Proben von `{ $key }`
some-specimens-of = die Proben von `{ $key }` ({ $conditions })
group-of-all = alle
group-of-controls = Referenzproben
group-aged = { $age }
group-aged-at = { $age } bei { $conditions }
some-are-floors = einige Fügeteile brachen vor der Klebung
substrate-failures-censored = in `{ $key }` { $count ->
    [one] brach ein Fügeteil, daher gilt diese Klebung
   *[other] brachen { $count } Fügeteile, daher gelten diese Klebungen
} als mindestens so fest
    .help = das Ergebnis gilt für die Klebung; weisen Sie die Festigkeit der Fügeteile gesondert nach
strengths-are-a-floor = in `{ $key }` brach{ $groups ->
    [one] {""}
   *[other] { " " }in { $floors } der { $groups } Gruppen
} bei so vielen Proben das Fügeteil, dass ihre Festigkeiten unverändert übernommen werden und Mindestwerte sind
    .help = die Klebung ist fester; um sie zu messen, verwenden Sie dickere Fügeteile oder eine kürzere Überlappung

## Limits that no test reached

threshold-not-reached = der Temperaturindex von `{ $name }` wird bei { $threshold } der Festigkeit abgelesen, doch keine Prüfung fiel unter { $left } %
    .help = lagern Sie, bis die Festigkeit so weit gesunken ist, oder setzen Sie `threshold` auf einen Wert, den die Prüfungen erreichen; γ hängt nicht davon ab
limit-not-reached = keine Prüfung von `{ $name }` erreichte die Grenze von { $limit }, daher sind Lebensdauer und Temperaturindex extrapoliert
    .help = lagern Sie einige Proben, bis sie die Grenze überschreiten
unchecked-requirement = `{ $name }` wird nicht geprüft: Die Spezifikation enthält nur Lebensdauernachweise, die den Wert nicht verwenden
    .help = ergänzen Sie [strength] und [temperature] für einen Sicherheitsfaktor, oder entfernen Sie den Wert; für eine Reserve bei der Lebensdauer verlängern Sie `service_life`
modes-undecided = { $which } können unter dem Mindestwert des Kohäsionsanteils liegen, da bei { $count } von ihnen eine Bruchart ohne ihren Anteil steht
    .help = schreiben Sie je Probe eine Bruchart oder die Anteile, etwa `30% CF / 70% AF`; oder führen Sie die Bezeichnungen des Labors unter `columns.failure_mode` auf
