### Entries of `spec`.

## Includes

include-loop = `{ $file }` bindet sich selbst ein, direkt oder über andere Dateien
    .help = entfernen Sie ein `include` aus der Schleife
too-many-includes = die Grenze von { $files } eingebundenen Dateien und { $depth } Ebenen ist überschritten
    .help = binden Sie jede Datei nur einmal ein, direkt aus der Spezifikation
spec-too-large = die Grenze von { $mebibytes } MiB für eine Spezifikation samt eingebundenen Dateien ist überschritten
    .help = lagern Sie lange Tabellen in Datendateien aus
format-too-new = diese Datei hat Format { $written }, diese Version von bondlife liest Format { $newest }
    .help = installieren Sie eine neuere Version von bondlife

## TOML

nesting-too-deep = die Grenze von { $levels } Verschachtelungsebenen ist überschritten
    .help = entfernen Sie die überzähligen Klammern oder Punkte
toml-invalid = dies ist kein gültiges TOML: { $cause }
toml-use-straight-quotes = verwenden Sie gerade Anführungszeichen: "25 years"
toml-retype-wide-characters = diese Zeile enthält ein vollbreites oder geschütztes Zeichen; tippen Sie Leerzeichen, Klammern und das Zeichen = neu
toml-use-forward-slashes = schreiben Sie einen Windows-Pfad mit Schrägstrichen oder in einfachen Anführungszeichen: 'data\lab.csv'
toml-finish-merge = schließen Sie das Zusammenführen ab: Entfernen Sie die Konfliktmarkierungen
toml-merge-duplicates = ein Schlüssel oder eine Tabelle darf nur einmal vorkommen; führen Sie beide zusammen
toml-close-quote = schließen Sie den Text mit einem zweiten Anführungszeichen
toml-use-decimal-point = schreiben Sie einen Dezimalpunkt und kein Tausendertrennzeichen: 0.067
toml-quote-text = setzen Sie Text und Zahlen mit Einheit in Anführungszeichen: "25 years"
toml-quote-name = setzen Sie einen Namen mit anderen Buchstaben als A bis Z, etwa mit Umlauten, in Anführungszeichen: [factors."熱劣化"]
toml-check-line = eine Zeile hat die Form `key = value`, `[table]` oder `# comment`; prüfen Sie Anführungszeichen und Klammern

## Keys

unknown-key-in-spec = unbekannter Schlüssel `{ $name }` in der Spezifikation
unknown-key-in-table = unbekannter Schlüssel `{ $name }` in [{ $table }]
key-belongs-at-top = verschieben Sie `{ $name }` an den Anfang der Datei, vor die erste [Tabelle]
key-belongs-in-table = `{ $name }` gehört in [{ $home }]; hier gibt es die Schlüssel { $keys }
key-of-other-method = `{ $name }` gilt nicht für das Verfahren `{ $method }`
    .help = entfernen Sie den Schlüssel; dieses Verfahren kennt { $keys }
spec-lacks-format = in der Spezifikation fehlt `format`
    .help = ergänzen Sie `format = 2` als erste Zeile
spec-lacks-table = in der Spezifikation fehlt `{ $name }`
    .help = ergänzen Sie eine Tabelle [{ $name }]; `bondlife init` schreibt ein vollständiges Beispiel
spec-table-lacks-key = in [{ $table }] fehlt `{ $name }`
    .help = ergänzen Sie `{ $line }`. { $description }

## Values

write-like-example = schreiben Sie etwa `{ $line }`
value-not-finite = `{ $key }` muss eine endliche Zahl sein
value-of-wrong-type = `{ $key }` muss { $types } sein
type-text = ein Text in Anführungszeichen
type-number = eine Zahl ohne Anführungszeichen
type-whole-number = eine ganze Zahl
type-list = eine Liste in [eckigen Klammern]
type-flag = true oder false
type-table = eine Tabelle
value-not-a-choice = `{ $typed }` steht für `{ $name }` nicht zur Wahl
value-beyond-limit = `{ $key }` ist { $written }, muss aber { $limit } sein
value-outside-limits = `{ $key }` ist { $written }, muss aber { $lower } und { $upper } sein
limit-at-least = mindestens { $limit }
limit-above = größer als { $limit }
limit-at-most = höchstens { $limit }
limit-below = kleiner als { $limit }
write-as-percentage = für eine Prozentangabe schreiben Sie { $example }
reliability-is-never-certain = keine Konstruktion ist völlig sicher; geben Sie den Anteil an, der halten muss, etwa 0.99999
reliability-is-not-defect-rate = R ist der Anteil, der hält; für den Anteil, der ausfallen darf, verwenden Sie `defect_rate`
list-too-short = `{ $key }` hat zu wenige Einträge; Mindestzahl: { $least }
list-too-long = `{ $key }` darf höchstens { $most } Einträge haben
waiver-lacks-reason = eine Ausnahme braucht eine Begründung
    .help = geben Sie an, warum diese Warnung bei dieser Klebung vertretbar ist
spec-unreadable = die Spezifikation lässt sich nicht lesen: { $cause }
    .help = vergleichen Sie sie mit `bondlife schema`; Listen in `columns` enthalten Überschriften oder Positionen

## Quantities

quantity-lacks-unit = { $number } braucht eine Einheit
write-fraction-or-percentage = schreiben Sie einen Bruchteil von 1 ohne Anführungszeichen, als { $number }; eine Prozentangabe braucht das Zeichen %
write-number-with-unit = schreiben Sie Zahl und Einheit in Anführungszeichen, etwa { $example }
quantity-lacks-number = "{ $written }" beginnt nicht mit einer Zahl
    .help = schreiben Sie etwa { $example }
quantity-has-separator = "{ $written }" hat ein Komma oder ein Leerzeichen in der Zahl
    .help = schreiben Sie in einer Spezifikation einen Dezimalpunkt und kein Tausendertrennzeichen: 1234.5
quantity-out-of-range = "{ $written }" liegt außerhalb des zulässigen Bereichs
range-of-temperature = geben Sie eine Temperatur zwischen -272 °C und { $most } °C an
range-of-swing = geben Sie eine Differenz von 0 bis { $most } K an
range-of-humidity = geben Sie 0 % bis 100 % an
range-of-fraction = geben Sie mehr als 0 % und höchstens 100 % an
range-of-portion = geben Sie 0 % bis 100 % an
range-of-probability = geben Sie mehr als 0 % und weniger als 100 % an
range-of-energy = geben Sie eine Energie von 0 bis { $most } eV an
range-of-magnitude = geben Sie einen Wert über null an, und prüfen Sie seinen Exponenten
spec-unit-unknown = unbekannte Einheit `{ $unit }`
spec-unit-of-other-dimension = `{ $unit }` ist { $found }, hier muss aber { $wanted } stehen
write-with-known-unit = schreiben Sie etwa { $example }; die Einheiten sind { $units }
spec-unit-garbled = die Einheit `{ $unit }` ist verstümmelt
    .help = speichern Sie die Datei in der Kodierung UTF-8
share-not-time-per-time = `{ $unit }` ist keine Zeit je Zeit
    .help = schreiben Sie einen Anteil wie "4 months/year", "8 h/day" oder "33 %"

not-in-a-scenario = `{ $stray }` darf nicht in einem Szenario stehen
    .help = geben Sie es einmal am Anfang der Spezifikation an
include-is-no-list = `include` muss eine Liste von Pfaden sein
    .help = schreiben Sie es wie `include = ["material.toml"]`
shared-specimens = das Szenario `{ $other }` weicht bei `{ $key }` ab und liest dieselben Proben für { $tests }
    .help = geben Sie jedem Szenario eigene `data` oder ein eigenes `where`; gelten diese Proben wirklich für beide, tragen Sie eine begründete Ausnahme ein
shared-declared-strength = das Szenario `{ $other }` weicht bei `{ $key }` ab und hat dieselbe vorgegebene Festigkeit
    .help = ein Szenario erbt, was es nicht selbst setzt; geben Sie die Festigkeit neu an, wo sie nicht gilt
