### Entries of the templates.

doc-badge = { $badge ->
    [PASS] { badge-pass }
    [FAIL] { badge-fail }
    [PLAN] { badge-plan }
   *[ERROR] { badge-error }
}
doc-section = { $id ->
    [open] Was noch zu tun ist
    [requirements] Anforderungen
    [environment] Einsatzbedingungen
    [chain] Sicherheitsfaktor
    [strength] Festigkeit, Streuung und Temperatur
    [factors] Abminderungsfaktoren
    [life] Lebensdauernachweise
    [modes] Bruchbilder der Proben
    [plans] Prüfpläne
    [margin] Reserve
    [assumptions] Angenommene Werte
    [measurements] Anhang: Messwerte
    [models] Anhang: Modelle im Vergleich
    [checks] Anhang: Hinweise und Kontrollen
    [inputs] Anhang: Eingangsdaten
   *[approval] Freigabe
}
doc-link = { link-name }
doc-mechanism = { $name ->
    [heat] Wärme
    [moisture] Feuchte
    [cycling] Temperaturwechsel
    [fatigue] Ermüdung
   *[creep] Kriechen
}
doc-entry = { $name } ({ $kind ->
    [phase] Phase
    [cycle] Zyklus
    [load] Last
    [series] Zeitreihe
   *[sustained] Dauerlast
})
doc-outcome = { $outcome ->
    [warned] Warnung
    [waived] Ausnahme
    [not-run] nicht ausgeführt
   *[passed] bestanden
}
doc-method = Verfahren: { $method ->
    [fatigue] Ermüdung, nach Wöhlerlinie (Haraga, Abschnitt 3.5) und Miner-Regel
    [creep] Kriechen, nach Masterkurve (Haraga, Abschnitt 3.5) und Miner-Regel
    [ageing] Alterung, aus beschleunigten Prüfungen (Haraga, Abschnitt 3.5; Material Stage 22(2), 2022)
    [thermal-cycling] Temperaturwechsel, durch Fortschreiben des Trends (Haraga, Abschnitt 3.5) und nach Coffin–Manson
    [diffusion] Diffusion, nach dem Fickschen Gesetz (Haraga, Abschnitt 3.5)
   *[declared] vorgegeben
}.
doc-fails-on-gaps = Die Prüfungen lassen { $gaps ->
    [one] eine Nachweislücke
   *[other] { $gaps } Nachweislücken
} offen. Unabhängig von den Zahlen kann die Klebung deshalb noch nicht für { $life } freigegeben werden.
doc-scenarios = Die Spezifikation enthält { $count ->
    [one] ein Szenario
   *[other] { $count } Szenarien
}; das ungünstigste entscheidet. Jedes hat unten einen eigenen Teil.
doc-open-warnings = { $count ->
    [one] Eine Warnung ist
   *[other] { $count } Warnungen sind
} offen; siehe „Was noch zu tun ist“.
doc-parameter = { $name ->
    [intercept] Achsenabschnitt
    [initial] Anfangswert
    [sigma] Streuung σ
    [activation_energy] Aktivierungsenergie
    [humidity_exponent] Feuchteexponent
    [stress_exponent] Spannungsexponent
    [swing_exponent] Exponent der Temperaturspanne
    [load_ratio] Lastverhältnis
   *[other] { $name }
}
doc-assumed = Annahme
doc-break-even = Grenzwert
doc-none = keine
doc-near = { $value } (nah)
doc-range = { $low } bis { $high }
doc-number = Dokument
doc-revision = Revision
doc-date = Datum
doc-project = Projekt
doc-customer = Kunde
doc-safety-class = Sicherheitsklasse
doc-only-plans = Dieser Bericht plant Prüfungen für { $life } Betrieb. Er weist nichts nach.
doc-looks-feasible = Nach diesen Zahlen kann die Klebung im hier beschriebenen Betrieb { $life } halten.
doc-passes = Die Klebung erfüllt ihre Anforderungen im hier beschriebenen Betrieb für { $life }.
doc-fails = Es ist nicht nachgewiesen, dass die Klebung im hier beschriebenen Betrieb { $life } hält.
doc-bears = Am Ende dieser Lebensdauer tragen rechnerisch alle Klebungen bis auf die schwächsten { $share } das { $factor }-Fache der Höchstlast von { $load }{ $is_bound ->
    [yes] , bei einem Vertrauensniveau von { $level }
   *[no] {""}
}; der Faktor muss mindestens { $minimum } betragen.
doc-lasts = Im Lebensdauernachweis „{ $name }“ halten rechnerisch { $share } der Klebungen { $factor }-mal so lange wie gefordert.
doc-costs-most = Den größten Verlust verursacht „{ $name }“: Es bleiben { $share } % der Festigkeit.
doc-feasibility = Dies ist eine Machbarkeitsabschätzung.
doc-feasibility-means = Sie beruht auf Datenblatt- oder Erfahrungswerten, nicht auf Prüfungen dieser Klebung. Sie zeigt, ob sich Prüfungen lohnen, und darf nicht zur Freigabe einer Konstruktion dienen.
doc-assumed-number = { $parameter } { $value } für „{ $name }“
doc-rests-on = Worauf das Ergebnis beruht
doc-label-gap = Lücke:
doc-label-caution = Achtung:
doc-bound-misses = Das Urteil beruht auf dem Schätzwert; seine untere Vertrauensgrenze verfehlt den Mindestwert.
doc-life-bound-misses = Das Urteil beruht auf dem Schätzwert; die untere Vertrauensgrenze von „{ $name }“ verfehlt die geforderte Lebensdauer.
doc-label-weakest = Schwächster Nachweis:
doc-least-certain = Die Prüfung für „{ $name }“, auf die { $share } der Unsicherheit entfallen.
doc-fewest-specimens = Die Prüfung für „{ $name }“ mit { $count } Proben.
doc-nothing-measured = Es gehen keine Prüfergebnisse ein: Alle Eingangswerte sind vorgegeben und gelten als exakt.
doc-label-declared = Vorgegeben, ohne Prüfergebnisse:
doc-label-assumed = Angenommene Werte:
doc-label-waived-gap = Lücke mit Ausnahme:
doc-label-waived = Ausnahme:
doc-reason = Begründung: { $reason }
doc-nothing = keine
doc-turns-on = Das Urteil hängt ab von
doc-near-means = Für die Untergrenze gilt ein angenommener Wert als exakt. Bei seinem Grenzwert erreicht das Ergebnis gerade noch den Mindestwert.
doc-entry-column = Eintrag
doc-evidence = Nachweise
doc-evidence-means = Welche Nachweise jede Beanspruchung im Betrieb verlangt und wodurch sie erbracht sind. Ein Strich bedeutet: nicht verlangt.
doc-no-demand = Kein Nachweis wird verlangt für: { $mechanisms }.
doc-gap = LÜCKE
doc-measurements-mean = Alle verwendeten Ergebnisse in den Einheiten ihrer Datei. Die Standardabweichung ist die der Stichprobe.
doc-read-from = Quelle: { $files }.
doc-conditions = Bedingungen
doc-mean = Mittelwert
doc-deviation = Standardabw.
doc-more-conditions = Weitere Bedingungen in der Datei: { $count }.
doc-candidate = Modell
doc-status = Status
doc-used = verwendet
doc-plausible = plausibel
doc-no-fit = keine Anpassung: { $cause }
doc-fits-worse = passt schlechter
doc-other-models = Die übrigen { $count } passen noch schlechter und ergeben { $low } bis { $high }.
doc-label-note = Hinweis:
doc-waiver = Ausnahme
doc-reason-column = Begründung
doc-unused = { $key } (ungenutzt)
doc-check = Kontrolle
doc-outcome-column = Ergebnis
doc-finding = Befund
doc-data = Daten
doc-columns-read = Gelesene Spalten
doc-rows = Zeilen
doc-sheet = Blatt { $name }
doc-separator = Trennzeichen: { $name }
doc-decimal-comma = Dezimalkomma
doc-decimal-point = Dezimalpunkt
doc-column = { $role } aus „{ $header }“
doc-unused-columns = nicht verwendet: { $headers }
doc-rows-used = { $count } verwendet
doc-rows-left-out = { $count } ausgelassen ab Zeile { $line }: { $reason }
doc-the-spec = die Spezifikation
doc-file = Datei
doc-unlimited = unbegrenzt
doc-cycles = { $count } Zyklen
doc-step = Schritt
doc-working = Rechenweg
doc-label-to-do = Zu tun:
doc-fitted = Nach der Maximum-Likelihood-Methode an { $count } Proben angepasst; die Log-Likelihood beträgt { $likelihood }.
doc-substrate-broke = Davon mit Fügeteilbruch: { $count }.
doc-ran-out = Davon Durchläufer: { $count }.
doc-drawn-through = Die Kurve ist durch { $count } Lebensdauerwerte gelegt.
doc-all-given = Alle Parameter sind vorgegeben.
doc-symbols = T ist in Kelvin angegeben, und { $life }.
doc-label-model = Modell:
doc-label-of-model = { $label }.
doc-parameter-column = Parameter
doc-value = Wert
doc-standard-error = Standardfehler
doc-not-fitted = nicht angepasst
doc-open-model = Lässt die Spezifikation das Modell offen, werden mehrere angepasst. Je kleiner der AICc, desto besser passt ein Modell; von den Modellen mit höchstens 4 Abstand zum besten wird das ungünstigste verwendet.
doc-factor-bound = Seine untere Vertrauensgrenze ({ $level }) beträgt { $bound }.
doc-factor-best = Das am besten passende Modell ergibt { $value }.
doc-answers = Deckt ab: { $entries }.
doc-answers-nothing = Deckt keine benannte Beanspruchung ab.
doc-source-is = Quelle: { $source }
doc-life-of-diffusion = L ist 1/D in h/mm²
doc-life-unit = L zählt in Stunden oder Zyklen
doc-scenario = Szenario { $name }
doc-life-at-r = Lebensdauer bei R
doc-contents = Inhalt
doc-label-fails = Nicht bestanden:
doc-would-pass-after-gaps = Was zum Bestehen führt, sobald die Lücken geschlossen sind.
doc-would-pass = Was zum Bestehen führt.
doc-would-pass-means = Eine dieser Maßnahmen genügt; die erste ist voraussichtlich die günstigste:
doc-gaps = Nachweislücken
doc-warnings = Warnungen
doc-requirement = Anforderung
doc-service-life = Nutzungsdauer
doc-reliability = Zuverlässigkeit R
doc-reliability-is = { $reliability }; Ausfallanteil { $rate }
doc-max-load = Höchstlast P_max
doc-minimum = Mindestwert für S_y
doc-judged-on = Grundlage des Urteils
doc-estimates = die Schätzwerte
doc-bounds = die unteren Vertrauensgrenzen ({ $level })
doc-format = Spezifikationsformat
doc-format-1 = 1: Nur eine nicht abgedeckte Beanspruchung verhindert als Lücke das Bestehen
doc-format-2 = 2: Jede offene Lücke verhindert das Bestehen
doc-safety-class-is = { $class } im Sinne von DIN 2304 und ISO 21368. Die Klasse wird nur dokumentiert und ändert keine Zahl; eine Normkonformität wird nicht erklärt.
doc-temperature-range = Temperaturbereich
doc-adhesive = Klebstoff
doc-glass-transition = Glasübergang T_g
doc-substrates = Fügeteile
doc-treatment = Oberflächenbehandlung
doc-cure = Aushärtung
doc-bond-line = Klebschichtdicke
doc-bond = Klebfläche
doc-over-the-life = Insgesamt
doc-answered-by = Abgedeckt durch
doc-mean-of = im Mittel { $value }
doc-humidity = { humidity }
doc-constant = konstant { $stress }
doc-peak = Spitzenwert { $stress }
doc-load-ratio = Lastverhältnis { $value }
doc-samples = { $count } Messwerte
doc-whole-life = durchgehend
doc-haraga = Nach dem Verfahren von Haraga (K. Haraga, Quantification method of long term reliability of adhesive joints). Jede Basis ist ein Rechenweg zur Festigkeit am Ende der Lebensdauer; die niedrigste ist maßgebend.
doc-symbols-of-chain = S_y ist der Sicherheitsfaktor, F_y die wirksame Klebfestigkeit, F_μR0 die mittlere Anfangsfestigkeit, D_y der Streubeiwert, T_0 der Temperaturbeiwert und jedes γ ein Abminderungsfaktor.
doc-best-fitting = Mit den am besten passenden Modellen wäre S_y { $value }; für das Urteil zählen die ungünstigsten unter den passenden.
doc-governing-basis = Basis { $name } (maßgebend)
doc-basis = Basis { $name }
doc-replaces = Ihr eigener Faktor ersetzt: { $names }.
doc-ratio-to-static = Das Ergebnis beträgt das { $ratio }-Fache dessen der statischen Basis.
doc-creep-coefficient = Dies ist Haragas Kriechbeiwert (Abschnitt 5.5): der Verlust durch Kriechen in der Ermüdungsprüfung bei Wärme, der über T_0 und die Ermüdung bei Raumtemperatur hinausgeht.
doc-link-column = Einfluss
doc-lower-bound = Untergrenze
doc-strength-left = Restfestigkeit
doc-combination = Das Glied „Kombination“ nimmt zurück, was mehreren Ermüdungs- oder Kriechfaktoren doppelt zugutekäme: Es rechnet D_y nur einmal an und wertet sie bei der höchsten Spannung aus, die sie angeben.
doc-uncertainty = Woher die Unsicherheit kommt
doc-uncertainty-means = Die untere Vertrauensgrenze ({ $level }) berücksichtigt die begrenzte Probenzahl; vorgegebene Werte gelten als exakt. Sie wird aus allen Daten gemeinsam simuliert und ist daher nicht das Produkt der einzelnen Untergrenzen. Am stärksten steigt sie, wenn Sie die oberste Prüfung dieser Liste erweitern.
doc-share = Anteil
doc-declared = vorgegeben
doc-from-specimens = aus { $count } Proben
doc-batches = { $count } Chargen
doc-censored = { $count } mit Fügeteilbruch
doc-initial-strength = Anfangsfestigkeit (Haraga, Abschnitt 3.2)
doc-conversion = Von den Proben zur Klebung
doc-source = Quelle
doc-scatter = Streuung am Ende der Lebensdauer (Haraga, Abschnitt 3.3)
doc-worst-temperature = Ungünstigste Temperatur, { $at } (Haraga, Abschnitt 3.4)
doc-temperature-working = T_0 = min(1; Festigkeit/F_μR0) = min(1; { $strength }/{ $initial }) = { $value }
doc-quantity = Größe
doc-life-margin = Reserve (mindestens 1)
doc-life-passes = { $margin }: bestanden
doc-life-fails = { $margin }: nicht bestanden
doc-required = Gefordert
doc-life-ends = Ende der Lebensdauer
doc-life-at-reliability = Lebensdauer bei Zuverlässigkeit R
doc-life-best = Dieselbe mit dem am besten passenden Modell
doc-life-bound = Ihre Untergrenze ({ $level })
doc-no-scatter = keine: Die Lebensdauern streuen nicht
doc-median = Median der Lebensdauer
doc-fails-in-service = Ausfallanteil im Betrieb
doc-at-most-half = höchstens die Hälfte
doc-over-half = mehr als die Hälfte
doc-failure-rate = Mittlere Ausfallrate
doc-answers-row = Deckt ab
doc-whole-service = die gesamte Nutzungsdauer
doc-prediction = Prognose bei
doc-modes-mean = Das Verfahren setzt im Mittel mindestens { $least } % Kohäsionsbruch voraus, bei den Proben im Anfangszustand und bei den am stärksten beanspruchten jedes Faktors. Fügeteilbrüche gehen nicht in diesen Anteil ein.
doc-cohesive = Kohäsiv
doc-mixed = Gemischt
doc-interfacial = Adhäsiv
doc-substrate = Fügeteil
doc-unknown = Unbekannt
doc-cohesive-share = Kohäsionsanteil
doc-plans-mean = Jede Prüfung schädigt so stark wie der Betrieb: Ihre Dauer ist die Betriebsdauer geteilt durch den Beschleunigungsfaktor.
doc-plan = Plan
doc-test = Prüfung
doc-length-at = { $length } bei { $conditions }
doc-stands-for = Steht für
doc-service-of = { $service } unter { $entries }
doc-acceleration = Beschleunigungsfaktor
doc-vapour-pressure = Dampfdruck in der Prüfung
doc-model = Modell
doc-margin-without-gaps = Diese Zahlen berücksichtigen die offenen Nachweislücken nicht.
doc-all-else-held = Bei sonst gleichen Vorgaben
doc-margin-caveat = nur für den Sicherheitsfaktor, denn bei { $names } kann der Nachweis früher scheitern
doc-area-share = { $percent } % der geplanten Fläche
doc-highest-load = Höchste zulässige Last
doc-smallest-area = Kleinste zulässige Klebfläche
doc-highest-cv = Höchster zulässiger CV_0
doc-expected-defects = Erwarteter Ausfallanteil bei P_max
doc-longest-life = Längste zulässige Nutzungsdauer, bei anteiligen Zyklen und Dauern
doc-not-given = keine Angabe
doc-grid-with-bounds = S_y für andere Ausfallanteile und Klebflächen, mit der Untergrenze in Klammern. Felder mit ✗ würden nicht bestehen.
doc-grid = S_y für andere Ausfallanteile und Klebflächen. Felder mit ✗ würden nicht bestehen.
doc-defect-rate = Ausfallanteil
doc-area-times = Fläche × { $ratio }
doc-assumptions-mean = Diese Werte wurden nicht aus Daten bestimmt und gelten für die Untergrenze als exakt. Beim Grenzwert erreicht das Ergebnis unter sonst gleichen Vorgaben gerade noch den Mindestwert; „nah“ heißt innerhalb eines Faktors 2. Der Grenzwert entfällt bei Plänen und dort, wo kein plausibler Wert das Urteil ändert.
doc-key = Schlüssel
doc-made-from = Erstellt mit bondlife { $version } aus { $path }. Ergebnisse, die einen Mindestwert erreichen müssen, sind abgerundet.
doc-translation = Dieser Text wurde von einem Sprachmodell aus dem Englischen übersetzt; die muttersprachliche Durchsicht steht noch aus.
doc-feasibility-approves-nothing = Eine Machbarkeitsabschätzung gibt keine Konstruktion frei. Die Unterschriften bestätigen nur die Abschätzung.
doc-approval-of-scenarios = Für das Urteil { $verdict } zu { $title } in allen Szenarien, auf Grundlage der obigen Eingangsdaten.
doc-approval = Für das Urteil { $verdict } zu { $title }, auf Grundlage der obigen Eingangsdaten.
doc-digest = Anfang des SHA-256-Werts der Spezifikation:
doc-role = Funktion
doc-name = Name
doc-signature = Unterschrift
doc-prepared = Erstellt
doc-checked = Geprüft
doc-approved = Freigegeben
doc-revision-is = Revision { $revision }
doc-figure-title = { $title }.
doc-index = Klebungen
doc-verdict = Urteil
doc-report = Bericht
doc-result = Ergebnis
doc-side-by-side = Im Vergleich
doc-made-by = Erstellt mit bondlife { $version }.
doc-scatter-growth = Zunahme der Streuung k = { $value }
doc-passes-with-gaps = Die Zahlen für { $life } Betrieb erreichen ihren Mindestwert, doch es bestehen offene Nachweislücken, die nur das ältere Spezifikationsformat durchgehen lässt.
doc-load-unchecked = Die Höchstlast wird nicht geprüft: Die Spezifikation enthält keine Festigkeit, und kein Lebensdauernachweis hängt von der Last ab.
doc-reference = Vorgegebene Lebensdauer und ihre Bedingungen
doc-of-deciding-scenario = Im maßgebenden Szenario „{ $name }“:
