### The environment, and the part of it that a factor answers.

load-above-maximum = diese Last von { $load } liegt über `max_load`, { $maximum }
    .help = `max_load` ist die höchste Last im Betrieb: Erhöhen Sie den Wert, oder berichtigen Sie diese Last
load-without-size = die Höhe dieser Last ist nicht angegeben
    .help = ergänzen Sie hier `stress` oder `max_load` in [requirements]
history-without-cycle = dieser Lastverlauf ändert sich nie und enthält daher keinen Lastwechsel
    .help = prüfen Sie die Datei; eine ruhende Last gehört zu einem Faktor mit dem Verfahren `creep`
life-overfull = Phasen und Zeitreihen füllen { $total } % der Nutzungsdauer: { $parts }
    .help = geben Sie jeweils `share` oder `duration` an, zusammen höchstens 100 %; ein Eintrag ohne beides dauert die ganze Zeit
entry-share = `{ $name }` { $share }
condensation = in `{ $name }` liegt die Feuchte während { $share } der Zeit über { $humidity } %; Betauung erfasst keines dieser Modelle
    .help = wird die Klebung nass, so prüfen Sie sie nass
log-is-repeated = `{ $name }` umfasst { $period } und wird wiederholt, um { $filled } zu füllen
    .help = stellen Sie sicher, dass die härteste Jahreszeit enthalten ist

## `exposure` and `at`

unknown-entry = die Einsatzbedingungen haben keinen Eintrag `{ $name }`
entry-named-twice = `{ $name }` ist zweimal genannt
    .help = nennen Sie den Eintrag nur einmal
entry-of-other-kind = `{ $name }` ist { $found }, hier wird aber { $needed } gebraucht
    .help = nennen Sie einen Eintrag dieser Art, oder wählen Sie ein anderes Verfahren
an-entry = { $kind ->
    [sustained] eine Dauerlast
    [phase] eine Phase
    [cycle] ein Zyklus
    [load] eine Last
    [series] eine Zeitreihe
   *[other] ein Eintrag der Art { $kind }
}
no-exposure = für `{ $name }` gibt es keine Beanspruchung im Betrieb
add-an-entry = ergänzen Sie [environment.{ $section }.NAME], und nennen Sie den Eintrag in `exposure`, falls vorhanden
add-a-phase-or-pin = ergänzen Sie [environment.phases.NAME], und nennen Sie die Phase in `exposure`, falls vorhanden; oder geben Sie die Betriebsbedingungen in `at` an
entry-lacks-variable = `{ $name }` braucht die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
} von `{ $entry }`
    .help = ergänzen Sie sie in [{ $entry_key }] (bei einer Zeitreihe als Spalte der Aufzeichnung), oder legen Sie sie in [{ $key }] mit `at = { "{" } { $example } { "}" }` fest
service-lacks-stress = `{ $name }` braucht die Spannung im Betrieb
    .help = ergänzen Sie sie als `max_load` in [requirements], oder legen Sie sie in [{ $key }] mit `at = { "{" } { $example } { "}" }` fest
service-lacks-variable = `{ $name }` braucht die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
} im Betrieb
    .help = ergänzen Sie sie in den Einsatzbedingungen, oder legen Sie sie in [{ $key }] mit `at = { "{" } { $example } { "}" }` fest

## Miner's sum

amount-cycles = { $value } Zyklen
amount-many-hours = { $hours } h ({ $duration })
miner-term = { $amount } / { $life }
miner-term-at = { $amount } / { $life } ({ $conditions })
miner-sum = u = Σ Dauer/L = { $terms } = { $used }
miner-sum-long = u = Σ Dauer/L = Summe über { $count } Bedingungen, insgesamt { $total } = { $used }
short-log = die Aufzeichnung von `{ $name }` umfasst nur { $days } Kalendertage und steht für { $filled }
    .help = verwenden Sie die Aufzeichnung eines ganzen Jahres, notfalls von einem Wetterdienst; enthält diese schon die wärmste, die feuchteste und die kälteste Jahreszeit, begründen Sie eine Ausnahme für "short-log:{ $name }"
normals-lack-extremes = `{ $name }` gibt für jeden Monat den üblichen Tag an und verdeckt damit die wärmsten und kältesten Tage der Jahre
    .help = geben Sie diese Extreme als `temperature_range` in [environment] an
