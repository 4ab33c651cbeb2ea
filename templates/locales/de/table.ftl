### Reading tables: delimited text, workbooks and logs.

## Parts that other entries take as arguments

# A `$fix` is one of these two.
table-fix-line = `{ $line }`
table-fix-setting = `{ $setting }` in `{ $key }`
table-in-cell = { $finding } (Blatt `{ $title }`, Zelle { $cell })
table-in-row = { $finding } (Blatt `{ $title }`, Zeile { $line })
table-lines = { $count ->
    [one] Zeile { $lines }
   *[other] Zeilen { $lines }
}
table-first-lines = Zeilen { $lines }, …
table-lines-and-reason = { $lines }: { $reason }

## How a table was read

table-separator-tab = Tabulator
table-separator-semicolon = Semikolon
table-separator-comma = Komma
table-separator-bar = senkrechter Strich
table-separator-spaces = Leerzeichen
table-day-first = Tag zuerst
table-month-first = Monat zuerst
table-year-first = Jahr zuerst
table-reason-incomplete = ein nötiger Wert fehlt
table-reason-lacks = { $role } fehlt
table-reason-one-of = { $reasons }
table-reason-not-selected = nicht durch `where` ausgewählt
table-reason-listed = in `skip_rows` aufgeführt
table-reason-summary = Zusammenfassungszeile
table-reason-repeated-header = wiederholte Kopfzeile
table-reason-event = ein Ereignis ohne Messwert
table-reason-another-table = hier beginnt eine andere Tabelle

## Text, and tables in the spec

table-no-source = diese Tabelle nennt keine Datei und hat keine Zeilen
    .help = geben Sie `file = "lab.csv"` an oder sowohl `header` als auch `rows`
table-inline-row-width = die Zahl der Werte in dieser Zeile ({ $values }) passt nicht zur Zahl der Überschriften ({ $headers })
    .help = geben Sie je Überschrift einen Wert an; schreiben Sie "" für eine leere Zelle
table-unknown-encoding = unbekannte Kodierung `{ $label }`
table-other-format = `{ $file }` ist weder eine Texttabelle noch eine Arbeitsmappe
    .help = öffnen Sie die Datei in einer Tabellenkalkulation, und speichern Sie sie als CSV oder XLSX
table-unclosed-quote = ein Anführungszeichen in dieser Zeile wird nicht geschlossen und schließt so die folgenden Zeilen ein
    .help = schließen oder entfernen Sie das Anführungszeichen
table-row-width = diese Zeile hat { $cells } Zellen, die Kopfzeile hat { $headers }
    .help = setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen; eine Datei mit Dezimalkommas braucht Semikolons oder Tabulatoren zwischen den Zellen

## Workbooks

table-workbook-damaged = diese Arbeitsmappe lässt sich nicht lesen: { $cause }
table-workbook-broken = diese Arbeitsmappe lässt sich nicht lesen: Ihre Struktur ist beschädigt
table-save-workbook-again = öffnen Sie sie in einer Tabellenkalkulation, entfernen Sie ein etwaiges Kennwort, und speichern Sie sie als XLSX oder CSV
table-unknown-sheet = die Arbeitsmappe hat kein Blatt `{ $title }`
table-empty-workbook = `{ $file }` hat keine ausgefüllte Zelle
    .help = prüfen Sie, ob Datei und Blatt stimmen
table-no-sheet-fits = kein Blatt von `{ $file }` hat die nötigen Spalten; siehe { $titles }
table-several-sheets-fit = mehrere Blätter von `{ $file }` haben die nötigen Spalten; siehe { $titles }
table-name-the-sheet = nennen Sie das Blatt: { $fix }

## Limits

table-row-too-long = die Grenze von { $columns } Spalten oder { $mebibytes } MiB je Zeile ist überschritten
    .help = prüfen Sie, ob ein Anführungszeichen offen bleibt und ob die Datei eine Tabelle ist
table-too-many-rows = die Grenze von { $most } Zeilen ist überschritten
    .help = dünnen Sie eine Aufzeichnung aus, oder fassen Sie gleiche Lebensdauern mit einer Spalte `count` zusammen
table-too-many-cells = die Grenze von { $most } Zellen je Arbeitsmappe ist überschritten
    .help = löschen Sie verstreute Zellen abseits der Tabelle, oder speichern Sie das Blatt als CSV
table-workbook-too-large = die Grenze von { $mebibytes } MiB für eine entpackte Arbeitsmappe ist überschritten
    .help = speichern Sie das Blatt als CSV

## Columns

table-no-numbers = diese Tabelle hat keine Zeilen mit Zahlen
    .help = prüfen Sie, ob Datei, Blatt und Bereich stimmen und ob der Export vollständig ist
table-no-numbers-under = diese Tabelle hat keine Zeilen mit Zahlen; die Zeile, die am ehesten eine Kopfzeile ist, enthält { $cells }
    .help = prüfen Sie, ob Datei und Blatt stimmen und ob der Export vollständig ist; eine Kopfzeile unterhalb der ersten 300 Zeilen braucht `range`
table-add-column-or-condition = ergänzen Sie eine solche Spalte; ist sie vorhanden, nennen Sie sie, etwa mit { $fix }; haben alle Zeilen denselben Wert, geben Sie ihn als `conditions.{ $role }` an
table-no-column = keine Spalte enthält `{ $role }`; die Überschriften sind { $headers }
table-no-column-nor-header = keine Spalte enthält `{ $role }`; die Tabelle hat keine Kopfzeile
table-add-column = ergänzen Sie eine solche Spalte; ist sie vorhanden, nennen Sie sie, etwa mit { $fix }
table-add-column-or-encoding = ergänzen Sie eine solche Spalte; ist sie vorhanden, nennen Sie sie, etwa mit { $fix }; wirken die Überschriften verstümmelt, geben Sie die Kodierung der Datei als `encoding` an
table-unknown-column = es gibt keine Spalte `{ $name }`; die Überschriften sind { $headers }
table-give-header-or-position = geben Sie eine Überschrift oder eine ab 1 gezählte Position an
table-several-columns = mehrere Spalten kommen für `{ $role }` infrage: { $headers }
    .help = nennen Sie die richtige, etwa mit { $fix }; bei Wiederholproben geben Sie eine Liste an, bei Tabellen nebeneinander mit `range` den Bereich einer davon
table-column-in-two-roles = eine Spalte ist sowohl als `{ $first }` wie auch als `{ $second }` angegeben
    .help = geben Sie jeder Rolle in `columns` eine eigene Spalte
table-time-and-cycles = diese Tabelle hat eine Spalte für die Zeit und eine für die Zyklen
    .help = geben Sie an, welche die Lebensdauer ist, zum Beispiel { $fix }
table-unnamed-condition = gibt `{ $header }` die Prüfbedingung `{ $role }` an?
    .help = wenn ja, schreiben Sie { $fix }; wenn nein, `columns.{ $role } = false`

## Units

table-unknown-unit = `{ $given }` ist keine Einheit für `{ $role }`
table-units-disagree = die Spezifikation nennt `{ $given }`, die Überschrift `{ $header }` aber `{ $stated }`
    .help = berichtigen Sie die falsche Angabe
table-no-unit = die Spalte `{ $header }` nennt keine bekannte Einheit für `{ $role }`, und Einheiten werden nie geraten
    .help = schreiben Sie die Einheit in Klammern in die Überschrift oder in die Spezifikation, etwa { $fix }; bekannt sind unter anderem { $units }
table-not-a-peak = `{ $header }` ist eine { $measure ->
    [amplitude] Spannungsamplitude
    [range] Spannungsschwingbreite
   *[other] Spannung der Art { $measure }
}, gebraucht wird aber die Oberspannung
    .help = lassen Sie sie mit dem Lastverhältnis `load_ratio` der Prüfungen umrechnen: { $fix }
table-mixed-dimensions = dieser Wert für `{ $role }` ist { $kind }, anders als die Werte darüber
    .help = verwenden Sie in einer Spalte nur eine Art von Einheit
table-looks-like-fractions = kein Wert für `{ $role }` liegt hier über { $limit } %; die Werte sehen daher wie Bruchteile von 1 aus
    .help = wenn 0,85 für 85 % steht, schreiben Sie { $fix }; andernfalls `unit = "%"`

## Numbers

table-ambiguous-decimal = `{ $cell }` ist mehrdeutig: Aus der Datei geht nicht hervor, ob das ein Dezimal- oder ein Tausendertrennzeichen ist
    .help = schreiben Sie { $fix } bei Dezimalkomma oder `decimal = "."` bei Dezimalpunkt
table-not-a-number = `{ $cell }` ist keine Zahl, `{ $role }` muss aber eine sein
table-keep-to-points = diese Datei wird mit Dezimalpunkt gelesen; schreiben Sie alle Zahlen so, oder prüfen Sie `decimal`
table-keep-to-commas = diese Datei wird mit Dezimalkomma gelesen; schreiben Sie alle Zahlen so, oder prüfen Sie `decimal`
table-write-one-number = berichtigen Sie die Zelle: Sie muss genau eine Zahl enthalten, gegebenenfalls mit Einheit
table-write-the-temperature = schreiben Sie die Temperatur selbst, etwa 23
table-correct-or-declare-missing = berichtigen Sie die Zelle; bedeutet sie „kein Messwert“, schreiben Sie { $fix }

## Values that cannot be true

table-value-too-large = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert muss eine glaubhafte Größe haben
table-impossible-humidity = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert muss zwischen { $low } und { $high } % liegen
table-impossible-temperature = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert muss zwischen { $low } und { $high } °C liegen
table-impossible-logged-temperature = `{ $cell }` ist für `{ $role }` nicht möglich: In einer Zeitreihe muss der Wert zwischen { $low } und { $high } °C liegen
table-value-not-positive = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert muss größer als null sein
table-value-not-whole = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert muss eine ganze Zahl sein
table-value-no-gain = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert muss eine Massezunahme sein
table-value-negative = `{ $cell }` ist für `{ $role }` nicht möglich: Der Wert darf nicht negativ sein
table-correct-value-or-unit = berichtigen Sie die Zelle oder ihre Einheit; bedeutet sie „kein Messwert“, schreiben Sie { $fix }

## Lives

table-unknown-status = steht der Status `{ $cell }` für einen Ausfall oder für einen Durchläufer?
    .help = solche Zeichen bedeuten je nach Labor Gegenteiliges; ordnen Sie { $marks } den Listen in { $fix } zu
table-sign-contradicts-status = das Zeichen vor dieser Lebensdauer widerspricht dem Status der Zeile
    .help = `>` kennzeichnet einen Durchläufer; berichtigen Sie eines von beiden
table-no-upper-limit = ohne obere Grenze kann diese Zeile ein Ausfall oder ein Durchläufer sein
    .help = ergänzen Sie eine Spalte `status`; oder schreiben Sie `>` vor die Zeit eines Durchläufers und eine genaue Ausfallzeit in beide Spalten
table-life-limits-swapped = die obere Grenze dieser Lebensdauer liegt unter der unteren
    .help = vertauschen Sie die Werte, oder berichtigen Sie die Zelle
table-life-of-zero = eine Lebensdauer muss größer als null sein
    .help = schreiben Sie für einen Ausfall vor der ersten Inspektion `<` und die Zeit dieser Inspektion

## Which rows count

table-unclear-row = ist die Zeile mit der Bezeichnung `{ $label }` eine Probe?
    .help = wenn nein, schreiben Sie { $skip }; wenn ja, `{ $keep }`
table-unlabelled-mean = diese Zeile sieht aus wie der Mittelwert der Zeilen darüber
    .help = trifft das zu, beschriften Sie sie mit "Mean" oder löschen Sie sie; ist sie eine Probe, verschieben Sie sie nach oben zwischen die anderen
table-second-table = mit `{ $cell }` beginnt eine zweite Tabelle, die eine andere Kopfzeile oder Einheit hat als die erste
    .help = geben Sie mit `range` den Bereich der gemeinten Tabelle an; um mehrere zusammenzuführen, nennen Sie jede in `data` mit `range` und `conditions`
table-where-names-no-column = `where` nennt `{ $name }`, doch keine Spalte heißt so
table-where-names-several-columns = `where` nennt `{ $name }`, doch mehrere Spalten heißen so
table-where-matches-nothing = keine Zeile hat `{ $value }` unter `{ $name }`
    .help = berichtigen Sie `where`; die Spalte enthält { $cells }
table-no-rows = keine Zeile dieser Tabelle ist verwendbar
table-all-rows-left-out = keine Zeile dieser Tabelle ist verwendbar; { $reasons }
table-check-file-and-settings = prüfen Sie die Datei sowie `where` und `columns`, falls die Spezifikation sie enthält
table-rows-left-out = { $count ->
    [one] { $count } Zeile ausgelassen ({ $reason }): { $lines }
   *[other] { $count } Zeilen ausgelassen ({ $reason }): { $lines }
}
    .help = tragen Sie die Werte nach, oder begründen Sie in einer Ausnahme, warum sie fehlen

## Logs

table-not-a-timestamp = `{ $text }` ist kein Datum mit Uhrzeit
    .help = schreiben Sie etwa 2025-08-01 13:00, oder geben Sie einer Spalte mit der verstrichenen Zeit eine Einheit, etwa `time [h]`
table-unknown-date-format = `{ $pattern }` gibt nicht an, in welcher Reihenfolge die Teile eines Datums stehen
    .help = schreiben Sie etwa "DD.MM.YYYY" oder "MM/DD/YY"
table-invalid-dates = die Datumsangaben dieser Aufzeichnung sind in keiner einheitlichen Reihenfolge von Tag, Monat und Jahr gültig
    .help = prüfen Sie `date_format` und ob alle Datumsangaben gleich geschrieben sind
table-ambiguous-dates = die Datumsangaben dieser Aufzeichnung sind mehrdeutig: Mit dem Tag wie mit dem Monat an erster Stelle ergeben sich regelmäßige Schritte
    .help = schreiben Sie { $fix }, wenn der Tag zuerst steht, oder "MM/DD/YYYY", wenn der Monat zuerst steht
table-time-stands-still = die Zeitstempel dieser Aufzeichnung schreiten nicht von Zeile zu Zeile fort
    .help = eine Aufzeichnung braucht zeitlich geordnete Messwerte zu verschiedenen Zeiten; hat die Uhrzeit eine eigene Spalte, schreiben Sie { $fix }
table-log-has-gaps = { $count ->
    [one] diese Aufzeichnung (üblicher Schritt: { $step }) hat { $count } Messlücke: vor { $lines }
   *[other] diese Aufzeichnung (üblicher Schritt: { $step }) hat { $count } Messlücken: vor { $lines }
}
    .help = die fehlende Zeit wird ausgelassen; vergewissern Sie sich, dass sie nicht härter war als die übrige, oder setzen Sie `max_gap`

## Wide sheets

table-stray-column = Spalte { $position }, `{ $header }`, enthält Zahlen inmitten der Ergebnisse, und ihre Überschrift sagt nicht, was sie bedeuten
    .help = überschreiben Sie die Spalte mit einer Bedingung, etwa `168 h`; oder nennen Sie die Positionen aller Ergebnisspalten, etwa { $fix }
table-columns-are-empty = diese Spalten enthalten kein Ergebnis: { $headers }
    .help = tragen Sie für auseinandergefallene Proben 0 ein; entfernen Sie die Spalte, wenn die Prüfung nicht stattfand
table-column-lacks-condition = Spalte { $position }, `{ $header }`, nennt anders als andere Ergebnisspalten keinen Wert für `{ $role }`
    .help = schreiben Sie ihn in die Überschrift dieser Spalte oder über die erste Spalte ihrer Gruppe

## Ranges, conditions and stacks

table-not-a-range = `{ $range }` ist kein Zellbereich
    .help = geben Sie die Zellen oben links und unten rechts an, etwa "A3:F20", und das Blatt als `sheet`
table-range-needs-file = eine Tabelle innerhalb der Spezifikation hat kein `range`
    .help = entfernen Sie es, und behalten Sie nur die gemeinten Zeilen
table-condition-has-column = die Tabelle enthält `{ $role }` bereits, daher darf `conditions` es nicht angeben
    .help = entfernen Sie es aus `conditions`; bedeutet die Spalte etwas anderes, ergänzen Sie `columns.{ $role } = false`
table-condition-not-valid = `{ $text }` ist kein möglicher Wert für `{ $role }`
    .help = schreiben Sie eine Zahl mit Dezimalpunkt und Einheit, etwa `{ $example }`
table-condition-not-a-status = `{ $text }` ist kein Status
    .help = schreiben Sie "failed" oder "run-out"
table-part-twice = diese Proben sind weiter oben schon aufgeführt und würden doppelt zählen
    .help = unterscheiden Sie die Einträge der Liste durch `file`, `sheet`, `range` oder `where`
table-parts-differ-in-unread = diese Tabellen unterscheiden sich in `{ $role }`, was diese Prüfung nicht berücksichtigt
    .help = behalten Sie nur Tabellen mit demselben Wert für { $role }
table-parts-differ-in-roles = einige der zusammengeführten Tabellen geben `{ $role }` an, andere nicht
    .help = geben Sie es auch für die übrigen an, als Spalte oder als `conditions.{ $role }`
table-parts-differ-in-dimension = `{ $role }` ist hier { $second }, in den Tabellen davor aber { $first }
    .help = geben Sie für jede Tabelle mit Kräften `specimen_area` an, oder rechnen Sie eine davon um
table-parts-differ-in-loads = die zusammengeführten Tabellen geben ihre Lasten auf verschiedene Weise an
    .help = geben Sie für jede das Lastverhältnis an, als Spalte oder als `conditions.load_ratio`

## Means, curves and weighings

table-spread-not-said = es ist nicht angegeben, ob die Zahl nach ± eine Standardabweichung, ein Standardfehler oder eine Spannweite ist
    .help = ist es die Standardabweichung der Proben, überschreiben Sie die Spalte mit "mean ± SD", oder schreiben Sie { $fix }; andernfalls geben Sie die Einzelwerte an
table-means-lack-count = dies sind Mittelwerte, doch die Zahl der Proben ist nicht angegeben
    .help = ergänzen Sie eine Spalte `n`; ist die Zahl überall gleich, schreiben Sie { $fix }
table-means-lack-deviation = `{ $header }` enthält Mittelwerte, die weniger streuen als einzelne Proben
    .help = geben Sie die Einzelwerte an, oder ergänzen Sie die Spalten `SD` (der Proben, in der Einheit der Mittelwerte) und `n`; nur wenn jede Zeile eine einzelne Probe ist, schreiben Sie { $fix }
table-deviation-in-other-unit = die Standardabweichungen haben eine andere Art von Einheit als die Mittelwerte
    .help = geben Sie sie in der Einheit der Mittelwerte oder in % davon an
table-summary-incomplete = zu diesem Mittelwert fehlt die Standardabweichung, oder er beruht auf keiner Probe
    .help = füllen Sie `SD` und `n` aus, oder entfernen Sie die Zeile
table-is-summarised = `{ $key }` enthält Mittelwerte und Standardabweichungen; die Fehler gelten daher als normalverteilt, und die Diagramme zeigen gleichmäßig verteilte Ersatzpunkte statt der Proben
    .help = geben Sie die Einzelwerte an, damit Ausreißer und eine zweite Bruchart sichtbar werden können
table-area-is-cross-section = `{ $header }` ist Breite mal Dicke, also der Querschnitt des Fügeteils und nicht die Klebfläche
    .help = ergänzen Sie eine Spalte `overlap`, oder geben Sie die Klebfläche an, etwa mit { $fix }
table-is-a-curve = dies ist die Messkurve einer einzelnen Probe, keine Liste von Proben
    .help = geben Sie eine Ergebnistabelle an; oder legen Sie jede Kurve in einer eigenen Datei ab, und schreiben Sie `data = { "{" } file = "curve-*.csv", take = "peak" { "}" }` mit Ihren Dateinamen
table-peak-needs-strength = `take = "peak"` liefert Festigkeiten, diese Tabelle braucht aber etwas anderes
    .help = entfernen Sie `take`, und geben Sie eine Ergebnistabelle an
table-curve-lacks-condition = eine Messkurve nennt keinen Wert für `{ $role }`
    .help = führen Sie die Kurven jeder Bedingung in `data` auf, mit `conditions.{ $role }`
table-no-dry-mass = es ist unklar, welche Trockenmasse zu dieser Wägung gehört
    .help = legen Sie für jede Probe eine Zeile mit der Zeit 0 an, und benennen Sie die Proben in einer Spalte `specimen`
table-lighter-than-dry = diese Probe wiegt viel weniger als im trockenen Zustand
    .help = prüfen Sie die Zelle und ob die Trockenmasse zu derselben Probe gehört
table-formula-without-value = diese Zelle enthält eine Formel, deren Wert nie gespeichert wurde
    .help = öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, und speichern Sie sie erneut
table-impossible-load-ratio = `{ $cell }` ist kein Lastverhältnis von −1 bis unter 1

## Gaps

table-mixed-groups = die Spalte `{ $header }` teilt die Ergebnisse in Gruppen, die sich unterscheiden ({ $p }), aber gemeinsam ausgewertet werden: { $names }
    .help = wählen Sie mit { $fix } die Gruppe aus, die wie die Klebung gefertigt ist
table-mixed-columns = die Überschriften teilen die Ergebnisse in Gruppen, die sich unterscheiden ({ $p }), aber gemeinsam ausgewertet werden: { $names }
    .help = wählen Sie mit { $fix } die Spalten der Gruppe aus, die wie die Klebung gefertigt ist
table-mixed-blocks = die { $count } Blöcke unter Titeln oder wiederholten Kopfzeilen unterscheiden sich ({ $p }), werden aber gemeinsam ausgewertet
    .help = wählen Sie mit { $fix } den Block aus, dessen Proben wie die Klebung gefertigt sind
table-unmarked-run-outs = { $count } Lebensdauern gleichen wie bei Durchläufern der längsten ({ $longest } { $unit }), zählen aber alle als Ausfälle
    .help = kennzeichnen Sie jeden Durchläufer in einer Spalte `status` oder mit `>` vor seiner Lebensdauer; nur wenn wirklich alle ausgefallen sind, schreiben Sie { $fix }
table-log-is-coarse = der Messabstand dieser Aufzeichnung beträgt { $step }, was die Spitzen und den Tagesgang verdeckt
    .help = verwenden Sie mindestens vier Messwerte je Tag, oder ergänzen Sie die tägliche Tiefst- und Höchsttemperatur
table-log-loses-extremes = Zeilen, die wegen eines anderen fehlenden Werts ausgelassen werden, erreichen als einzige { $lost }
    .help = tragen Sie ihre Feuchte nach; braucht kein Modell die Feuchte, ergänzen Sie `columns.humidity = false`
table-history-is-blank = { $share } der Zeilen dieses Lastverlaufs haben keine Last, daher fehlen ihre Lastwechsel
    .help = kürzen Sie den Verlauf auf einen lückenlosen Abschnitt, und wiederholen Sie diesen öfter

## Further faults of logs

table-several-sensors = diese Aufzeichnung mischt die Messwerte mehrerer Sensoren, in der Spalte `{ $header }`: { $names }
    .help = wählen Sie mit { $fix } den Sensor an der Klebung aus
table-lowest-humidity = `{ $header }` ist die niedrigste Feuchte und ließe das Klima trocken erscheinen
    .help = ergänzen Sie die mittlere Feuchte oder den Taupunkt in der Aufzeichnung; bleibt die Klebung trocken, ergänzen Sie `columns.humidity = false`
table-not-twelve-months = eine Tabelle langjähriger Mittelwerte enthält jeden der zwölf Monate einmal, diese hat aber { $count } Zeilen
    .help = geben Sie je Monat eine Zeile an; eine Aufzeichnung braucht eine Datumsspalte
table-minimum-above-maximum = die Tiefsttemperatur dieser Zeile liegt über ihrer Höchsttemperatur
    .help = berichtigen Sie die Zellen, oder prüfen Sie die Zuordnung der Spalten
table-too-many-days = diese Aufzeichnung von Tiefst- und Höchstwerten umfasst mehr als { $most } Tage
    .help = behalten Sie die letzten dreißig Jahre
table-impossible-in-weather-file = `{ $cell }` ist in einer EPW-Datei kein zulässiger Wert für `{ $role }`

## Inspection

inspect-no-table = in `{ $file }` wurde weder eine Tabelle mit Prüfergebnissen noch eine Aufzeichnung gefunden
    .help = geben Sie jeder Spalte eine Überschrift mit Einheit, etwa `Strength [MPa]`; die Handbuchseite zu Datendateien zeigt die lesbaren Formen

## Failure modes and properties

table-unknown-failure-mode = { $count ->
    [one] eine Probe bleibt ohne Zuordnung, da ihre Bruchart nicht erkannt wird: { $cells }
   *[other] { $count } Proben bleiben ohne Zuordnung, da ihre Brucharten nicht erkannt werden: { $cells }
}
    .help = schreiben Sie CF, AF oder SF und einen Mischbruch mit seinen Anteilen, etwa `80% CF / 20% AF`; für eigene Bezeichnungen { $fix }
table-property-in-several-units = die Teile dieser Tabelle geben den Kennwert in verschiedenen Einheiten an, die sich nicht umrechnen lassen
    .help = verwenden Sie eine einzige Einheit, und schreiben Sie sie in jeder Überschrift gleich
limit-has-no-one-unit = `limit` hat die Einheit der Kennwertspalte, doch diese Daten haben mehrere oder werden durch eine Fläche geteilt
    .help = geben Sie `threshold` als Anteil am Anfangswert an; oder nennen Sie eine einzige Einheit in der Überschrift und die Spalte als `columns.property`

## Tests that are still running

table-has-no-results-yet = { $count ->
    [one] die einzige Zeile dieser Tabelle hat noch kein Ergebnis
   *[other] noch keine der { $count } Zeilen dieser Tabelle hat ein Ergebnis
}
    .help = tragen Sie die Ergebnisse ein, sobald sie vorliegen; solange eine Prüfung keine hat, lässt sich nichts auswerten
table-pending-results = `{ $key }` hat keine Ergebnisse für die { $pulls ->
    [one] letzte Entnahme
   *[other] letzten { $pulls } Entnahmen
}; Zwischenstand: { $so_far }
    .help = Dauer bis zur nächsten Entnahme, ab Prüfbeginn: { $next }; bis zum Ende der Prüfung: { $last }; tragen Sie für auseinandergefallene Proben 0 ein
table-results-mostly-blank = `{ $key }` hat keine Ergebnisse für { $count } Proben, also für die meisten ihrer Bedingung
    .help = tragen Sie sie ein, sobald sie bekannt sind: 0 für eine auseinandergefallene Probe, Durchläufer für eine, die noch hält; löschen Sie die Zeilen von Proben, die nicht geprüft werden
so-far-only-controls = nur die Referenzproben sind gemessen
so-far-changed = die größte Änderung führt auf { $share } der Referenzproben (Dauer: { $pull })
so-far-measured = die neuesten Ergebnisse gelten für { $pull }
table-broken-without-result = `{ $key }` hat kein Ergebnis für Proben, deren Klebung gebrochen ist ({ $lines }), daher fehlen womöglich die schwächsten
    .help = tragen Sie die Ergebnisse ein: 0 für eine vor der Prüfung auseinandergefallene Probe, und für eine Lebensdauer die Zeit, zu der sie schon gebrochen war, etwa `< 24`; löschen Sie eine Zeile nur, wenn ihre Prüfung ungültig war
table-blank-batches = Proben ohne Charge ({ $lines }) zählen zur Charge darüber, sonst zur ersten
    .help = tragen Sie die Charge in jeder Zeile ein, denn die Untergrenze beruht auf den Unterschieden zwischen den Chargen
table-goes-on-below-range = die Tabelle geht unter ihrem `range` weiter, und diese Zeilen sind ausgelassen ({ $lines })
    .help = sind es Proben dieser Prüfung, erweitern Sie den Bereich oder lassen Sie sein Ende offen, etwa `range = "A1:F"`
