### Entries of `report`.

## Verdicts

badge-pass = BESTANDEN
badge-fail = NICHT BESTANDEN
badge-error = FEHLER
badge-plan = PLAN
compared-with-minimum = { $meets ->
    [yes] { $value } ≥ { $minimum }
   *[no] { $value } < { $minimum }
}
headline-bound-governs = Untergrenze ({ $level }) für S_y { $bound } (Schätzwert { $estimate })
headline-estimate-governs = S_y { $estimate } (Untergrenze bei { $level }: { $bound })
headline-without-bound = S_y { $estimate }
headline-life-margin = Lebensdauernachweis { $name }: Reserve { $margin }
headline-life-undamaged = Lebensdauernachweis { $name }: keine Schädigung
headline-gaps = { $gaps ->
    [one] { $gaps } Nachweislücke
   *[other] { $gaps } Nachweislücken
}
headline-feasibility = eine Machbarkeitsabschätzung, keine Freigabe
headline-of-scenario = Szenario { $scenario }: { $headline }
name-with-scenario = { $name } [{ $scenario }]
headline-only-plans = nur Prüfpläne; nichts ist nachgewiesen
headline-not-evaluated = { $errors ->
    [one] nicht ausgewertet: { $errors } Fehler
   *[other] nicht ausgewertet: { $errors } Fehler
}
tally = { $specs ->
    [one] { $specs } Spezifikation: { $outcomes }
   *[other] { $specs } Spezifikationen: { $outcomes }
}
tally-empty = 0 Spezifikationen
tally-passed = { $count } bestanden
tally-failed = { $count } nicht bestanden
tally-not-evaluated = { $count } nicht ausgewertet

## Shared by several outputs

report-fails = nicht bestanden: { $reason }
report-help = Hilfe: { $help }
report-safety-factor = S_y
report-lower-bound = Untergrenze
report-cycles = { $cycles } Zyklen
rate-below = unter { $least }
result-not-serialised = das Ergebnis lässt sich nicht als JSON schreiben: { $cause }
    .help = bitte melden Sie den Fehler, mit der Spezifikation und ihren Daten

## Terminal: diagnostics

terminal-error = Fehler
terminal-warning = Warnung
terminal-help = Hilfe
terminal-note-code = Hinweis[{ $code }]
terminal-waived-code = Ausnahme[{ $code }]
terminal-waiver-reason = Begründung: { $reason }
terminal-open-warnings = { $open ->
    [one] { $open } offene Warnung
   *[other] { $open } offene Warnungen
}
terminal-waived-warnings = { $waived } per Ausnahme zugelassen
terminal-explain-hint = Mehr zu einem Code erfahren Sie zum Beispiel mit `bondlife explain { $code }`.

## Terminal: the way to S_y

terminal-basis = Basis
terminal-other-basis = { link-name }
terminal-method = { $method ->
    [fatigue] Ermüdung
    [creep] Kriechen
    [ageing] Alterung
    [thermal-cycling] Temperaturwechsel
    [diffusion] Diffusion
   *[declared] vorgegeben
}
terminal-governing-basis = { link-name } (maßgebend)
terminal-initial-strength = F_μR0 ({ $unit })
terminal-strength-measured = { $specimens ->
    [one] { $specimens } Probe, CV { $cv }
   *[other] { $specimens } Proben, CV { $cv }
}
terminal-strength-declared = vorgegeben, CV { $cv }
terminal-link = × { $symbol } { link-name }
terminal-scatter = k = { $k }; z = { $z }
terminal-worst-temperature = bei { $worst }
terminal-temperature-declared = vorgegeben
terminal-effective-strength = = F_y ({ $unit })
terminal-max-load = P_max = { $load } { $unit }

terminal-link-combination = × Kombination
terminal-margins-caution = Achtung
terminal-margins-leave-out-gaps = diese Reserven enthalten keinen Abzug für die Lücken
terminal-combination = Ermüdung und Kriechen zusammen

## Terminal: evidence

mechanism-heat = Wärme
mechanism-moisture = Feuchte
mechanism-cycling = Temperaturwechsel
mechanism-fatigue = Ermüdung
mechanism-creep = Kriechen
terminal-evidence = Nachweise
terminal-evidence-gap = LÜCKE
terminal-evidence-waived = Ausnahme
terminal-evidence-with-gap = { $names } (LÜCKE)
terminal-assumed = Annahme
terminal-assumed-value = Wert
terminal-break-even = Grenzwert
terminal-no-break-even = keiner im plausiblen Bereich
terminal-near-break-even = { $value }, also nah

## Terminal: life checks

terminal-life-check = Lebensdauernachweis
terminal-life-required = gefordert
terminal-life-at-reliability = Lebensdauer bei R
terminal-life-median = Median
terminal-life-model = Modell
terminal-life-unlimited = unbegrenzt
terminal-best-fit = beste Anpassung
terminal-best-fitting = { $value } mit den am besten passenden Modellen
terminal-method-and-best-fit = { $method }; das am besten passende Modell ergibt { $gamma }
terminal-end-of-life = Ende von { $name }
terminal-thermal-index = Temperaturindex von { $name }
terminal-index-in-full = { $index }, Untergrenze { $lower }; Halbzeitintervall { $kelvin } K
terminal-prediction = Prognose
terminal-prediction-at = bei { $conditions }

## Terminal: plans

terminal-plan = Plan { $name }
terminal-plan-hours = { $hours } h bei { $conditions }
terminal-plan-cycles = { $cycles } Zyklen bei { $conditions }
terminal-plan-without-length = { " " }bei { $conditions }
terminal-plan-acceleration = Beschleunigungsfaktor { $factor }
terminal-plan-vapour = Dampfdruck { $pressure } hPa
terminal-plan-no-damage = der Betrieb schädigt nicht

## Terminal: margins

terminal-would-pass = { $is_first ->
    [yes] Abhilfe: { $remedy }
   *[no] { "   " }oder: { $remedy }
}
terminal-highest-cv = höchster CV_0
terminal-area-and-share = { $area } mm², { $percent } % der geplanten Fläche
terminal-highest-load = höchste Last
terminal-smallest-area = kleinste Fläche
terminal-share-of-area = { $percent } % der geplanten Fläche
terminal-margin-caveat = { $value } nur für S_y; bei { $life_checks } kann der Nachweis früher scheitern
terminal-longest-life = längste Nutzung
terminal-life-and-its-limit = { $life }: { $limit }
terminal-expected-defects = erwartete Ausfälle
terminal-uncertainty = Unsicherheit
terminal-share-of-uncertainty = { link-name } { $percent } %

## The test programme

programme-title = Prüfungen für { $name }
programme-heading = { $title }, Nutzungsdauer: { $life }
programme-strength = Anfangsfestigkeit
programme-strength-specimens = { $recommended } Proben bei Raumtemperatur, keinesfalls weniger als { $least }
programme-temperature = Festigkeit über der Temperatur
programme-temperature-range = { $coldest } bis { $hottest } abdecken: je 5 Proben bei { $temperatures }
programme-temperature-constant = je 5 Proben bei { $temperatures }
programme-temperature-unknown = ergänzen Sie `temperature_range` in [environment], um zu sehen, welcher Bereich abzudecken ist
programme-fatigue = Ermüdung
programme-fatigue-service = { $cycles } Zyklen im Betrieb
programme-fatigue-service-stress = { $cycles } Zyklen mit bis zu { $stress } { $unit } im Betrieb
programme-fatigue-test = Wöhlerlinie bis { $cycles } Zyklen, je 15 Proben bei { $temperatures }
programme-cycling = Temperaturwechsel
programme-cycling-service = { $cycles } Zyklen von { $low } bis { $high } im Betrieb
programme-cycling-test = bis { $cycles } Zyklen prüfen, je 5 Proben bei 0 und vier weiteren Zyklenzahlen
programme-heat = Wärmealterung
programme-heat-not-needed = keine Phase oder Zeitreihe erreicht { $threshold }, wo bei dieser T_g die Alterung beginnt; eine Prüfung in trockener Wärme ist daher nicht verlangt, doch jede braucht einen Faktor oder eine Ausnahme
programme-heat-hot-days = { $days } Tage bei mindestens { $threshold }, wo bei dieser T_g die Alterung beginnt; nach der Zehn-Grad-Regel deckt jede dieser Lagerungen sie und die kühlere Zeit ab:
programme-heat-all-days = ohne `glass_transition` zählen alle { $days } Tage; nach der Zehn-Grad-Regel deckt jede dieser Lagerungen sie ab:
programme-heat-oven = { $above_glass ->
    [yes] { $days } Tage ({ $hours } h) bei { $temperature }, über T_g
   *[no] { $days } Tage ({ $hours } h) bei { $temperature }
}
programme-heat-activation-energy = um die Aktivierungsenergie zu bestimmen, führen Sie mindestens drei davon durch, mit je 5 Proben zu vier Zeitpunkten und 10 Referenzproben
programme-humidity = Feuchte
programme-humidity-high = der Betrieb erreicht { $highest } % r. F., daher ist feuchte Wärme oder die Wasseraufnahme zu prüfen
programme-humidity-hot = der Betrieb bleibt bei höchstens { $highest } % r. F., doch seine warme Luft enthält über { $harmless } hPa Wasserdampf; daher ist feuchte Wärme oder die Wasseraufnahme zu prüfen
programme-humidity-low = der Betrieb bleibt bei höchstens { $highest } % r. F.
programme-humidity-unknown = die Spezifikation nennt keine Feuchte; über { $harmless } % r. F. ist ihr Einfluss zu prüfen
programme-humidity-vary-apart = Warnung: Variieren Sie die Feuchte unabhängig von der Temperatur, mit mindestens zwei Feuchten bei einer Temperatur.
programme-humidity-confounded = Bei gleicher relativer Feuchte ist die wärmere Prüfung auch die feuchtere, und die Aktivierungsenergie ist nur eine scheinbare.
programme-demands = Wofür der Betrieb Nachweise verlangt
programme-creep = Kriechen
programme-creep-test = dauernd { $stress } { $unit }: Proben bei { $hottest } unter mindestens drei ruhenden Lasten bis zum Bruch prüfen
programme-order-hint = Mit `--out DIR` erhalten Sie einen Prüfauftrag samt Erfassungsblättern und eine Spezifikation, die sie einliest.
programme-plans = Pläne in der Spezifikation

## The comparison with a revision

diff-headline = { $weakenings ->
    [0] keine Abschwächung; { $tally }; { $changed } geändert
    [one] { $weakenings } Abschwächung; { $tally }; { $changed } geändert
   *[other] { $weakenings } Abschwächungen; { $tally }; { $changed } geändert
}
diff-before-and-after = { $before } → { $after }
diff-status = { $status ->
    [added] hinzugefügt
    [removed] entfernt
    [changed] geändert
   *[unchanged] unverändert
}
diff-value-absent = kein Wert
diff-safety-factor = S_y { $values }
diff-lower-bound = Untergrenze { $values }
diff-life-margin = Reserve von { $name } { $values }
diff-cause = { link-name } ×{ $ratio }
diff-weakening = { $key }: { $values } ({ $meaning })
diff-row-result = Ergebnis
diff-row-causes = Ursache
diff-row-weakened = ABGESCHWÄCHT
diff-row-note = Hinweis
diff-row-fails = nicht bestanden
diff-row-waived = Ausnahme

## CI annotations

ci-waived = Ausnahme: { $reason }
ci-requirement-missed = Die Konstruktion verfehlt eine Anforderung ihrer Spezifikation.

## Job summaries and pull-request comments, in Markdown

comment-problems = Probleme
comment-open-warnings = Offene Warnungen
comment-waived = Ausnahmen
comment-not-passing = Nicht bestanden
comment-weakenings = Abschwächungen
comment-weakenings-need-reasons = Jede dieser Änderungen erleichtert das Bestehen und braucht eine Begründung.
comment-results = Ergebnisse
comment-notes = Hinweise
comment-warnings-and-waivers = Warnungen und Ausnahmen
comment-column-spec = Spezifikation
comment-column-verdict = Urteil
comment-column-result = Ergebnis
comment-column-causes = Ursache
comment-column-key = Schlüssel
comment-column-values = Vorher → nachher
comment-column-meaning = Bedeutung
comment-finding = `{ $code }` in { $location }: { $finding }. *Abhilfe:* { $fix }
comment-waived-finding = `{ $code }` in { $location }: { $finding }. *Begründung:* { $reason }
comment-cut-short = … und { $left_out } weitere, die `--format json` auflistet.

## Templates

template-misspelt = `{ $name }`; meinten Sie `{ $similar }`?
template-fails = die Vorlage lässt sich nicht ausgeben: { $kind }
template-fails-with-detail = die Vorlage lässt sich nicht ausgeben: { $kind }: { $detail }
template-check-spelling = prüfen Sie die Schreibweise; `spec` hat die Felder aus `bondlife schema --result`
template-compare-with-built-in = vergleichen Sie sie mit der eingebauten Vorlage, die `bondlife templates DIR` schreibt

## The inspection of a file

inspect-sheet = Blatt `{ $title }`
inspect-range = Zellen { $range }
inspect-heading = { $count ->
    [one] { $place }: { $kind }, { $count } Zeile
   *[other] { $place }: { $kind }, { $count } Zeilen
}
inspect-unread = { $place }: nicht gelesen
inspect-kind-log = eine Klimaaufzeichnung
inspect-kind-uptake = Wasseraufnahme
inspect-kind-ageing = Festigkeiten nach Alterung
inspect-kind-cycling = Festigkeiten nach Temperaturwechseln
inspect-kind-temperature = Festigkeiten über der Temperatur
inspect-kind-lives = Lebensdauern
inspect-kind-strength = Anfangsfestigkeiten
inspect-kind-curve = die Messkurve einer Probe
inspect-column = Spalte
inspect-role = Rolle
inspect-unit = Einheit
inspect-no-role = keine
inspect-left-out = ausgelassen
inspect-count = Anzahl
inspect-lines = erste Zeilen
inspect-first-rows = wie gelesen
inspect-mean = Mittelwert { $of }
inspect-paste = Für eine Spezifikation, mit dem Pfad von ihrem Ordner aus:

## Specs and scenarios side by side

compare-corner = Spezifikation
compare-verdict = Urteil
compare-estimate = { $badge } (Abschätzung)
compare-open-gaps = offene Lücken
compare-basis = maßgebende Basis
compare-area = nötige Fläche
compare-life-margin = Lebensdauerreserve { $name }
square-millimetres = { $area } mm²
ci-what-would-pass = `bondlife check` zeigt den Grund und die Änderungen, mit denen sie bestehen würde.
diff-weakening-without-values = { $key }: { $meaning }
