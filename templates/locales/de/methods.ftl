### What the methods refuse, and their working. A step's value says what it is, and `.working` gives its numbers.

conditions = { $conditions }
shape-strip = Streifen, { $width } mm breit
shape-rectangle = Rechteck, { $width } mm × { $length } mm
shape-disc = Kreis, { $diameter } mm Durchmesser
step-factor = Faktor

## Strength and temperature

no-initial-scatter = { $count ->
    [one] eine einzelne Probe hat keine Streuung
   *[other] alle Proben haben genau dieselbe Festigkeit und zeigen daher keine Streuung
}
    .help = geben Sie die ungerundeten Einzelwerte von mindestens { $least } Proben an
temperature-range-missing = T_0 braucht den Bereich der Betriebstemperaturen
    .help = ergänzen Sie `temperature_range = ["-40 °C", "100 °C"]` in [environment]
temperature-not-covered = der Betrieb reicht von { $cold } bis { $hot }, die Prüfungen nur von { $coldest_test } bis { $hottest_test }
    .help = prüfen Sie die Festigkeit bei { $untested } oder darüber hinaus; sie wird nicht extrapoliert, weil sie innerhalb weniger Grad einbrechen kann

## Declared factors

gain-earns-nothing = { $load } liegt über der Anfangsfestigkeit; ein Zuwachs wird nicht angerechnet, daher gilt 1
    .help = prüfen Sie den Wert und seine Einheit
unsourced-value = `{ $name }` ist ohne Quelle vorgegeben
    .help = ergänzen Sie `source = "Test report 17, figure 9"`, damit sich der Wert nachprüfen lässt
has-a-source = hat eine Quelle
step-declared = Für diese Nutzungsdauer vorgegeben
step-declared-ratio = { step-declared }
    .working = γ = { $value }
step-declared-strength = { step-declared }
    .working = γ = min(1; Festigkeit/F_μR0) = { $strength } / { $mean } = { $value }

## Fatigue and creep

creep-has-no-amplitude = eine Dauerlast hat weder Amplitude noch Schwingbreite
    .help = entfernen Sie `measure`, und geben Sie die Last selbst an
step-creep-service = Betrieb
    .working = { $amount } bei bis zu { $highest }
step-fatigue-service = Betrieb
    .working = { $amount } bei bis zu { $highest }, beim Lastverhältnis der Prüfungen von { $load_ratio }
step-median-multiple = Vielfaches der Betriebsspannungen, das die Hälfte der Klebungen erträgt
    .working = λ_0.5 = { $endured } / { $highest } = { $median }
step-tail-multiple = Vielfaches, das der Anteil R erträgt
    .working = λ_R = { $endured } / { $highest } = { $tail }
step-safer-multiple = Der sicherere der beiden Werte
    .working = λ = min(λ_0.5; λ_R/D_y) = min({ $median }; { $tail }/{ $dispersion }) = { $multiplier }; { $tail_governs ->
        [yes] die schwächsten Klebungen sind maßgebend: Die Lebensdauern streuen stärker, als D_y abdeckt
       *[no] der Median ist maßgebend
    }
step-rupture-factor = { step-factor }
    .working = γ = min(1; λ · P_max/F_μR0) = min(1; { $multiplier } × { $max_load }/{ $mean }) = { $gamma }

## Ageing and thermal cycling

tested-cycle-not-given = die Spanne des geprüften Zyklus ist nicht angegeben
    .help = ergänzen Sie `test = { "{" } low = "-20 °C", high = "60 °C" { "}" }` oder eine Spalte `swing`
step-share-of-life = Anteil der charakteristischen Lebensdauer L, den der Betrieb verbraucht
    .working = { $miner_sum }
step-equivalent-cycles = Betrieb, in Zyklen der schärfsten Prüfung
    .working = { $miner_sum }
step-path-factor = { step-factor }
    .working = γ = { $formula } = { $filled_in } = { $gamma }
summaries-are-normal = Mittelwerte und Standardabweichungen lassen sich nur mit normalverteilten Fehlern anpassen
    .help = entfernen Sie `distribution`, oder geben Sie die Einzelwerte an
step-against-controls = Bezogen auf die Referenzproben, da schon vor der ersten Messung Festigkeit verloren ging
    .working = γ = { $of_curve } × Kurvenanfang / Referenzproben = { $of_curve } × { $ratio } = { $gamma }
step-shown-loss = Begrenzt auf die Proben, die schon im Bereich des Betriebs unter die Kurve fielen
    .working = γ = ihr kleinster Mittelwert / Referenzproben = { $gamma }
steady-loss-fits-too = `{ $name }` beruht auf Haragas logarithmischem Verlauf, der γ = { $used } ergibt; ein gleichmäßiger Verlust passt mindestens ebenso gut und ergäbe { $other }
    .help = prüfen Sie mehr Zyklen, bis sich der Verlust erkennbar verlangsamt; oder wählen Sie mit `path = "zero-order"` die sichere Seite
step-cohesive-failure = Annahme
    .working = der Trend wird unter der Annahme fortgeschrieben, dass die Proben kohäsiv brechen
step-time-to-threshold = Betriebszeit bis zum Restwert { $threshold }
    .working = { $time }
step-thermal-index = Temperaturindex: Temperatur, bei der das { $hours } h dauert
    .working = { $index }

## The no-loss rule

days-of-test = { $days } Tage
days-of-test-at = { $days } Tage bei { $conditions }
rule-none = ohne Beschleunigung
rule-fixed-energy = mit der festgelegten Aktivierungsenergie
rule-ten-degree = nach der Zehn-Grad-Regel
rule-fixed-model = nach dem festgelegten Modell
if-test-as-hot = sofern die Prüfung mindestens so warm war wie der Betrieb
for-no-energy = nur nach der angenommenen Regel und für keine Aktivierungsenergie
for-any-energy = für jede Aktivierungsenergie, weil die Prüfung länger dauert als der Betrieb
if-energy-above = sofern die Aktivierungsenergie mindestens { $low } eV beträgt
if-energy-below = sofern die Aktivierungsenergie höchstens { $high } eV beträgt, da der Betrieb wärmer ist
if-energy-between = sofern die Aktivierungsenergie zwischen { $low } und { $high } eV liegt
test-too-short = über { $tested } trat kein Verlust auf, doch { $rule } erfordert der Betrieb { $equivalent }
    .help = verlängern Sie die Prüfung auf { $days } Tage ({ $hours } h), oder prüfen Sie wärmer; oder geben Sie `fixed.activation_energy` an, wenn Sie eine Quelle für diesen Klebstoff haben
test-too-blunt = die Prüfung ist zu ungenau, um einen Verlust zu zeigen oder auszuschließen: Über { $tested } behalten die Proben etwa { $measured } % ihrer Festigkeit, möglicherweise aber nur { $lowest } %
    .help = ergänzen Sie Proben, am besten Referenzproben mit der Zeit 0 und Proben mit der längsten Zeit; oder prüfen Sie wärmer, bis zwei Temperaturen einen Verlust zeigen
level-below-start = die Festigkeit bleibt über { $tested } gleich, beträgt aber möglicherweise nur { $lowest } % des ungealterten Werts { $start }
    .help = ergänzen Sie ungealterte Referenzproben derselben Charge, als Zeilen mit der Zeit 0, und einige kurze Lagerungen
service-near-loss = der Betrieb erreicht { $met }, und die einzige Prüfung über { $tested } zeigt einen Verlust
    .help = prüfen Sie bei einer weiteren Temperatur, die einen Verlust bewirkt; oder geben Sie `fixed.activation_energy` an
no-degradation = `{ $name }` zeigte über { $tested } keinen Verlust, also ist γ = 1; Gültigkeit: { $proviso }
    .help = prüfen Sie wärmer, bis zwei Temperaturen einen Verlust zeigen; oder begründen Sie eine Ausnahme mit einem Beleg für die Aktivierungsenergie
step-loss-free-test = Wärmste Prüfung ohne Verlust
    .working = { $tested }; bei einem Vertrauensniveau von { $confidence } bleiben mindestens { $retention } %, gefordert sind { $required }
step-service-as-test = Betrieb, auf diese Bedingung umgerechnet
    .working = { $service } ergeben { $days } Tage, { $rule }
step-no-loss-factor = { step-factor }
    .working = γ = 1, { $proviso }

## Diffusion

diffusion-needs-shape = die Diffusion braucht die Form der Klebfläche, weil Wasser von den Rändern her eindringt
    .help = ergänzen Sie `shape = { "{" } kind = "rectangle", width = "60 mm", length = "30 mm" { "}" }` in [joint]
step-diffusivity = Diffusionskoeffizient
    .working = D = { $diffusivity } m²/s bei { $temperature }, mit E = { $energy } eV
step-diffusion-wettest-first = Diffusion bis zum ungünstigsten Zeitpunkt, die feuchtesten Phasen zuerst
    .working = τ = Σ D·t = { $tau } mm² über { $service }
step-diffusion = Diffusion über die Betriebszeit
    .working = τ = Σ D·t = { $tau } mm² über { $service }
step-saturation = Mittlere Sättigung nach dem Fickschen Gesetz
    .working = M = { $saturation } für die Form { $shape }
step-edge = Konzentration am Rand
    .working = { $follows_seasons ->
        [yes] c_s = { $edge }: die der feuchtesten Jahreszeit, weil die Klebschicht binnen eines Jahres mehr als halb gesättigt ist
       *[no] c_s = { $edge }: r. F./100, gemittelt mit den Gewichten D·t
    }
step-wet-factor = { step-factor }
    .working = γ = 1 − (1 − Restfestigkeit nass) · c_s · M = 1 − (1 − { $wet }) × { $edge } × { $saturation } = { $gamma }
step-wet-table-factor = { step-factor }
    .working = γ = über die Klebfläche gemittelte Restfestigkeit bei der jeweiligen Konzentration ({ $points }) = { $gamma }
wet-point = { $retention } bei { $concentration }

## Life checks

swing-needs-cycles = mit einem Term für die Temperaturspanne zählen Lebensdauern in Zyklen
    .help = geben Sie die Lebensdauern in `cycles` an
amplitudes-need-load-ratio = Amplituden und Schwingbreiten lassen sich nur mit dem Lastverhältnis der Prüfungen in Oberlasten umrechnen
    .help = ergänzen Sie es in [{ $key }], etwa `load_ratio = -1` für reine Wechselbeanspruchung
reference-sets-no-intercept = aus der Referenz lässt sich der Achsenabschnitt des Modells nicht bestimmen
    .help = entfernen Sie ein festgelegtes `intercept`, und geben Sie Referenzbedingungen an, die schädigen
life-falls-short = `{ $name }` hält bei der geforderten Zuverlässigkeit { $life }; gefordert: { $required }
step-life-used = Anteil von L, den der Betrieb verbraucht
    .working = { $miner_sum }
step-mixed-life = L unter diesem Kollektiv
    .working = L = { $required } / u = { $life }
step-life-at-reliability = Lebensdauer, bis zu der der Anteil 1 − R ausgefallen ist
    .working = L · exp(σ · ε_R) = { $life } × exp({ $sigma } × { $score }) = { $quantile }

## Plans

plan-without-model = dieser Plan hat kein Modell
    .help = ergänzen Sie `model`
test-never-ends = nach diesem Modell schädigt die Prüfung nicht und würde daher nie enden
    .help = wählen Sie eine schärfere Prüfbedingung
model-and-parameters = { $parts }
parameter = { $name } { $value }
parameter-with-unit = { $name } { $value } { $unit }

## Losses that no line follows

post-cure = die erste Alterungsstufe von `{ $name }` ist unter jeder Bedingung besser als die Referenzproben, wie nach einer Nachhärtung; daher entfallen die Referenzproben, und die Änderung zählt ab dem ausgehärteten Zustand
    .help = der Zuwachs wird nicht angerechnet; um ihn zu bestätigen, härten Sie auch die Referenzproben nach
no-further-degradation = `{ $name }` zeigt über { $tested } keinen Trend, und die schwächste Alterungsstufe ergibt γ = { $gamma }; Gültigkeit: { $proviso }
    .help = prüfen Sie wärmer, bis zwei Temperaturen einen Trend zeigen; oder begründen Sie eine Ausnahme mit einem Beleg für die Aktivierungsenergie
step-level-loss-factor = { step-factor }
    .working = γ = kleinster Mittelwert, der signifikant unter den Referenzproben liegt, geteilt durch deren Mittelwert = { $gamma }, { $proviso }
swing-exponent-not-found = die Daten von `{ $name }` zeigen nicht, wie der Verlust mit der Temperaturspanne wächst, daher wird ein Coffin–Manson-Exponent von { $exponent } angenommen
    .help = prüfen Sie mehr Zyklen, bis zwei Temperaturspannen einen Verlust zeigen; oder setzen Sie `fixed.swing_exponent`
only-the-harmful-swing = mit diesem Exponenten passt keine gemeinsame Kurve zu allen Temperaturspannen von `{ $name }`, daher wird nur die Prüfung mit dem größten Verlust verwendet, bei { $swing }
    .help = prüfen Sie mehr Zyklen, bis zwei Temperaturspannen einen Verlust zeigen

## Properties

name-of-strength = Festigkeit
name-of-property = { $name }
property-end = { $name } { $is_rising ->
    [yes] steigt
   *[no] fällt
} von { $initial } auf { $limit }
property-changes-at-once = der Kennwert von `{ $name }` hatte sich schon bei der ersten Messung seiner Grenze genähert; daher wird die Kurve ohne die Referenzproben angepasst, und eine Schwelle bezieht sich auf deren Wert
    .help = ergänzen Sie einige kurze Lagerungen, um diese frühe Änderung zu erfassen
property-rises-from-zero = ein steigender Kennwert ist ein Vielfaches seines Anfangswerts und kann daher nicht 0 sein
    .help = geben Sie stattdessen an, was übrig bleibt, etwa die Rückstellung statt des Druckverformungsrests, und die dazu passende Grenze
property-leaves-its-limit = { $is_rising ->
    [yes] die Grenze liegt über den ersten Werten von etwa { $start }, und der Kennwert fällt
   *[no] die Grenze liegt unter den ersten Werten von etwa { $start }, und der Kennwert steigt
}: Er entfernt sich von der Grenze oder lag von Anfang an jenseits davon; ein Zuwachs durch Nachhärtung wird nicht angerechnet
    .help = `threshold` ist ein Anteil wie `"50 %"`: unter 100 % für einen fallenden Kennwert, darüber für einen steigenden; `limit` hat die Einheit der Spalte
property-does-not-change = der Kennwert ändert sich nicht signifikant, daher lässt sich die Zeit bis zu seiner Grenze nicht angeben
    .help = lagern Sie wärmer oder länger, bis zwei Temperaturen eine Änderung zeigen; eine Festigkeit ohne Verlust kann ein Faktor mit dem Verfahren `ageing` sein
property-changes-in-one-oven = der Kennwert ändert sich nur im wärmsten Ofen, was keine Aktivierungsenergie ergibt
    .help = lagern Sie, bis eine zweite Temperatur eine Änderung zeigt; oder geben Sie `fixed.activation_energy` an, wenn Sie eine Quelle für diesen Werkstoff haben
step-property-at-reliability = Lebensdauer, bis zu der der Anteil 1 − R die Grenze überschritten hat
    .working = der Median liegt bei u = { $used } um { $score } × σ von der Grenze entfernt, mit σ = { $sigma }; L · u = { $life } × { $used } = { $quantile }
step-property-median = Lebensdauer, bis der Median die Grenze erreicht
    .working = { $is_rising ->
        [yes] Anfangswert / r
       *[no] Anfangswert · r
    }, mit r = { $formula }, erreicht sie bei u = { $used }; L · u = { $median }
step-thermal-index-bound = Seine Untergrenze ({ $confidence })
    .working = { $lower } °C
step-halving-interval = Halbzeitintervall: Temperaturerhöhung, bei der es { $hours } h dauert
    .working = { $kelvin } K
step-median-alone = Median der Lebensdauer
    .working = L = { $quantile }, auf der Kurve durch alle Lebensdauerwerte
past-the-limit-at-once = mehr als der Anteil 1 − R der Proben von `{ $name }` liegt durch Streuung oder eine frühe Änderung von Anfang an jenseits der Grenze, daher ist die Lebensdauer 0
    .help = vergleichen Sie die Grenze mit den ersten Werten; eine mildere Grenze oder weniger Streuung ergibt eine Lebensdauer
medians-alone = die Lebensdauerwerte von `{ $name }` reichen gerade für die Kurve; sie liefert daher den Median, ohne Streuung und ohne Untergrenze
    .help = die Hälfte der Klebungen fällt früher aus; prüfen Sie mehr Proben, um eine höhere Zuverlässigkeit fordern zu können

## Tests that are still running

test-still-running = `{ $name }` lässt sich erst beurteilen, wenn die Prüfung weiter fortgeschritten ist; S_y enthält daher nur den bisherigen Verlust: { $cause }
step-loss-so-far = Zwischenstand, nicht für den Betrieb gültig
    .working = γ = kleinster Mittelwert / erster Mittelwert = { $gamma }
step-controls-are-a-floor = Bezogen auf die Anfangsfestigkeit, da die Fügeteile dieses Versuchs früher brachen und jeden Verlust darüber verdecken
    .working = γ = { $of_curve } × Versuchsanfang / F_μR0 = { $of_curve } × { $ratio } = { $gamma }
step-shown-end = Begrenzt auf die Proben, die die Grenze früher als die Kurve überschritten
    .working = die letzte Lagerungsdauer, bei der ihr Mittelwert noch innerhalb lag, auf den Betrieb umgerechnet = { $life }
step-uncured-past-the-limit = Begrenzt auf die ungealterten Proben, von denen bis zur Nachhärtung mehr als der Anteil 1 − R jenseits der Grenze liegt
    .working = Lebensdauer = { $life }
past-the-limit-before-the-curve = einige Proben von `{ $name }` lagen im Mittel früher als die Kurve jenseits der Grenze, daher endet die Lebensdauer mit der Entnahme davor
    .help = sehen Sie sich die Diagramme an; wiederholen Sie diese Entnahme und ergänzen Sie Lagerungsdauern in ihrer Nähe
