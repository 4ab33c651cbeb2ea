### Keys of a spec that do not go together.

## The spec as a whole

too-many-entries = die Grenze von { $most } Einträgen in [{ $section }] ist überschritten
    .help = teilen Sie die Spezifikation, oder lagern Sie eine lange Liste in eine Aufzeichnung oder einen Lastverlauf aus
strength-without-load = für [strength] gibt es keine Last zum Vergleich
    .help = ergänzen Sie `max_load = "0.10 MPa"` in [requirements]
strength-without-temperature = { "[" }strength] braucht [temperature]: Klebstoffe verlieren bei Wärme oder Kälte an Festigkeit
    .help = ergänzen Sie [temperature] mit `data` oder, wenn die Klebung bei Raumtemperatur bleibt, mit `value = 1.0`
factors-without-strength = Faktoren, Basen und [temperature] mindern eine Festigkeit ab, doch es ist keine angegeben
    .help = ergänzen Sie [strength] mit `data` oder mit `mean` und `cv`
add-something-to-check = ergänzen Sie [strength] und [temperature] für einen Sicherheitsfaktor oder einen Nachweis [life.NAME]; `bondlife plan` nennt die nötigen Prüfungen
load-without-check = nichts wird gegen `max_load` nachgewiesen
    .help = { add-something-to-check }
nothing-to-check = in dieser Spezifikation gibt es nichts nachzuweisen oder zu planen
    .help = { add-something-to-check }

## Requirements and joint

reliability-missing = in [requirements] fehlt `reliability`
    .help = ergänzen Sie `reliability = 0.99999` oder `defect_rate = 1e-5`
reliability-twice = `reliability` und `defect_rate` sagen dasselbe aus
    .help = behalten Sie eines von beiden
shape-sizes = die Maße passen nicht zur Form in `kind`
    .help = ein Rechteck hat `width` und `length`, ein Streifen `width` und ein Kreis `diameter`
area-differs-from-shape = `bond_area` weicht von den { $area } mm2 aus `shape` ab
    .help = entfernen Sie `bond_area`, oder berichtigen Sie die Form
dimension-mismatch = dies ist { $found }, gebraucht wird aber { $needed }
add-an-area = Kraft und Spannung hängen über eine Fläche zusammen: Ergänzen Sie `bond_area = "312.5 mm2"` in [joint] oder `specimen_area` bei Daten, die Kräfte sind
no-area-converts = geben Sie den Wert in { $unit } an; diese beiden Größen lassen sich über keine Fläche umrechnen

## Environment

entry-name-twice = der Name `{ $name }` wird auch von [{ $earlier }] verwendet
    .help = benennen Sie einen Eintrag um: Namen müssen über Phasen, Zyklen, Lasten, Zeitreihen und `sustained_load` hinweg eindeutig sein
share-and-duration = diese Phase hat sowohl `share` als auch `duration`
    .help = behalten Sie eines von beiden
frequency-missing = hier fehlt die Angabe, wie oft dies geschieht
    .help = ergänzen Sie `count = 4500` oder `rate = "1/day"`
count-and-rate = `count` ist die Gesamtzahl, daher passen `rate` und `share` nicht dazu
    .help = behalten Sie `count` oder aber `rate` mit `share`
high-not-above-low = `high`, { $high }, liegt nicht über `low`, { $low }
    .help = vertauschen Sie die Werte, oder berichtigen Sie einen
history-with-stress = ein Lastverlauf enthält seine Spannungen und Lastverhältnisse selbst
    .help = entfernen Sie `stress` und `load_ratio` oder aber `data`

## Strength and temperature

confidence-needs-specimens = `confidence` braucht die Zahl der geprüften Proben
    .help = ergänzen Sie `specimens = 29`, also die Zahl der Proben hinter `mean` und `cv`; oder geben Sie `data` an
strength-twice = { "[" }strength] hat sowohl `data` als auch vorgegebene Werte
    .help = behalten Sie `data` oder aber `mean`, `cv` und `specimens`; eines davon stammt vielleicht aus einer eingebundenen Datei
strength-missing = { "[" }strength] braucht `data` oder sowohl `mean` als auch `cv`
    .help = schreiben Sie `data = "initial.csv"` oder aber `mean = "26.46 MPa"` und `cv = 0.067`
temperature-needs-one = { "[" }temperature] braucht genau eines von `data`, `value` und `strength`
    .help = schreiben Sie `data = "temperature.csv"`, `value = 0.23` oder `strength = "6.09 MPa"`

## Factors and bases

name-taken = der Name `{ $name }` ist in der Rechenkette bereits vergeben
    .help = wählen Sie einen anderen Namen
basis-lacks-replaces = in [{ $key }] fehlt `replaces`
    .help = ergänzen Sie `replaces = ["temperature"]`; was nichts ersetzt, gehört in [factors]
factor-replaces = nur eine Basis kann mit `replaces` anderes ersetzen
    .help = verschieben Sie den Eintrag nach [bases.{ $name }], oder entfernen Sie diesen Schlüssel
nothing-to-replace = es gibt keinen Faktor `{ $name }`, der sich ersetzen ließe
declared-needs-one = ein vorgegebener Faktor braucht entweder `value` oder `strength`
    .help = schreiben Sie `value = 0.95` oder `strength = "25.1 MPa"`
factor-lacks-data = in [{ $key }] fehlt `data`
    .help = ergänzen Sie `data = "results.csv"`; ohne Prüfdaten verwenden Sie `method = "declared"`
rupture-needs-stress = Ermüdung und Kriechen brauchen einen Term `stress` und erlauben keinen Term `swing`
    .help = ergänzen Sie `stress = "power"` im Modell
logarithmic-ageing = der Verlauf `logarithmic` gilt nur für Temperaturwechsel
    .help = wählen Sie einen anderen Wert für `path`, oder lassen Sie ihn weg, damit er automatisch gewählt wird
distribution-not-for-lives = `{ $given }` ist keine Verteilung für Lebensdauern
    .help = { use-one-of }
distribution-not-for-strengths = `{ $given }` ist keine Verteilung für Festigkeiten
    .help = { use-one-of }
diffusion-needs-one-source = ein Diffusionsfaktor bezieht seine Konstanten aus genau einer Quelle
    .help = geben Sie `data` und `coupon` an; oder `wet_retention`, `uptake` und `thickness`; oder `wet_retention`, `diffusivity`, `reference_temperature` und `activation_energy`
diffusivity-is-not-fitted = ist `diffusivity` angegeben, wird nichts angepasst
    .help = entfernen Sie `model`, `distribution` und `fixed`
diffusivity-model = der Diffusionskoeffizient hängt nur von der Temperatur ab
    .help = behalten Sie nur den Term `temperature`, oder lassen Sie `model` weg
wet-retention-table = die Konzentrationen müssen verschieden sein und bis 1 reichen
    .help = beenden Sie die Tabelle mit der Restfestigkeit bei 100 % r. F., etwa [[0.5, 0.9], [1.0, 0.55]]

## Life checks and plans

life-needs-one = ein Lebensdauernachweis braucht entweder `data` oder `reference`
    .help = schreiben Sie `data = "lives.csv"` oder `reference = { "{" } life = "1000 h", temperature = "85 °C" { "}" }`
rate-means-exponential = eine konstante Ausfallrate bedeutet exponentialverteilte Lebensdauern
    .help = entfernen Sie `distribution`
reference-needs-one = eine Referenz nennt genau eines von `life`, `cycles` und `failure_rate`
    .help = schreiben Sie etwa `reference = { "{" } life = "1000 h", temperature = "85 °C" { "}" }`
plan-needs-one = ein Plan bezieht sein Modell entweder mit `from` aus einer Anpassung oder aus `model` und `fixed`
    .help = schreiben Sie `from = "heat"` oder `model = { "{" } temperature = "ten-degree" { "}" }`
plan-from-unknown = unter den angepassten Faktoren, Basen und Lebensdauernachweisen gibt es `{ $from }` nicht
plan-from-ambiguous = mehrere Tabellen heißen `{ $from }`
    .help = geben Sie den vollen Namen an: `from = "{ $first }"`

## Data

file-and-rows = diese Tabelle hat sowohl `file` als auch eigene Zeilen
    .help = behalten Sie `file` oder aber `header` und `rows`
table-unreadable = diese Tabelle lässt sich nicht lesen
    .help = prüfen Sie die Datei
no-row-skipped = jede Zeile hat ihre Werte
no-series-gap = keine Messlücke
history-of-amplitudes = ein Lastverlauf enthält die Last selbst, keine Amplituden oder Schwingbreiten
    .help = legen Sie für jede Laststufe einen eigenen Eintrag [environment.loads.NAME] an

## Properties

property-needs-data = `threshold` und `limit` brauchen Messungen des Kennwerts nach Alterung
    .help = geben Sie diese als `data` an, anstelle von `reference`
threshold-and-limit = `threshold` und `limit` legen beide das Ende der Lebensdauer fest
    .help = behalten Sie eines von beiden
threshold-is-the-start = bei einer Schwelle von 100 % endet die Lebensdauer, sobald sie beginnt
    .help = geben Sie für einen fallenden Kennwert weniger an, etwa "50 %", für einen steigenden mehr, etwa "200 %"
property-lacks-end = dieser Lebensdauernachweis ist für einen Kennwert angelegt, doch es fehlt der Wert, bei dem die Lebensdauer endet
    .help = ergänzen Sie `threshold = "50 %"` als Anteil am Anfangswert oder `limit` als Zahl in der Einheit der Spalte
property-has-no-load-ratio = ein Kennwert nach Alterung hat kein Lastverhältnis
    .help = entfernen Sie `load_ratio`
keys-disagree = `{ $one }` und `{ $other }` geben derselben Größe verschiedene Werte
    .help = behalten Sie nur einen der beiden
