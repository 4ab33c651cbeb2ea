### Candidates, and why one cannot be fitted.

form = { $model }, { $distribution }
form-with-path = { $model }, Verlauf { $path }, { $distribution }
# Stands in for `$variable`, whose German names are all feminine.
a-condition = Bedingung

## Setting a fit up

not-a-parameter = `{ $parameter }` ist kein Parameter von { $form }
    .help = wählen Sie `model`, `path` oder `distribution` so, dass er vorkommt, oder entfernen Sie ihn; dieses Modell hat { $own }
tests-lack-variable = { $model } braucht die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
} der Prüfungen
    .help = ergänzen Sie die Daten um eine Spalte `{ $column }`
conditions-lack-variable = { $model } braucht die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
} in `{ $table }`
    .help = ergänzen Sie sie, etwa `{ $example }`
wlf-needs-reference = die WLF-Konstanten brauchen ihre Bezugstemperatur
    .help = ergänzen Sie `wlf_reference = "… °C"` in `fixed` oder `glass_transition` in [joint]
swing-exponent-assumed = `{ $name }` wurde nur mit einer Temperaturspanne geprüft, daher wird ein Coffin–Manson-Exponent von { $exponent } angenommen
    .help = prüfen Sie eine zweite Temperaturspanne, oder setzen Sie `fixed.swing_exponent`
forces-have-own-area = zu diesen Kräften gehört eine eigene Fläche, `{ $header }`, daher wird die der Klebung nicht verwendet
    .help = ist das die Klebfläche, nennen Sie sie als `columns.area` in `{ $key }`; andernfalls geben Sie dort die Klebfläche als `specimen_area` an
specimen-area-unknown = zu den Kräften in `{ $key }` fehlt die Klebfläche der Proben; sie gelten daher als Kräfte der Klebung selbst
    .help = messen Sie die Klebfläche einer Probe, und geben Sie sie als `specimen_area` in `{ $key }` an, auch wenn sie der des Bauteils gleicht
forces-over-joint-area = die Kräfte in `{ $key }` werden durch die Fläche der Klebung selbst geteilt, { $area } mm2
    .help = hatten die Proben eine andere Fläche, geben Sie `specimen_area` an

## What the data cannot determine

no-data-to-fit = `{ $name }` hat keine Daten, an die sich das Modell anpassen ließe
    .help = ergänzen Sie in `fixed` Ihre Werte für { $missing }
no-failure = keine Probe ist ausgefallen, daher lässt sich keine Lebensdauer bestimmen
    .help = prüfen Sie länger oder unter schärferen Bedingungen, und kontrollieren Sie die Spalte `status`
only-controls = alle Proben sind Referenzproben
    .help = ergänzen Sie beanspruchte Proben mit mindestens drei Alterungsstufen
zero-has-no-logarithm = der Wert null hat keinen Logarithmus
    .help = verwenden Sie `distribution = "normal"`
test-does-no-damage = nach { $model } schädigt die Prüfung bei { $conditions } nicht
    .help = geben Sie für eine trockene Prüfung die tatsächliche Feuchte an, etwa 2 %; kontrollieren Sie einen festgelegten Versatz oder die WLF-Konstanten; oder schließen Sie die Prüfung mit `where` aus
one-level = { $results ->
    [failures] alle Ausfälle
   *[specimens] alle beanspruchten Proben
} liegen bei derselben { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
}, daher lässt sich `{ $parameter }` nicht bestimmen
    .help = prüfen Sie bei einer anderen { $variable ->
        [temperature] Temperatur
        [humidity] Feuchte
        [stress] Spannung
        [swing] Temperaturspanne
       *[other] { $variable }
    }, bis es auch dort { $results ->
        [failures] Ausfälle
       *[specimens] beanspruchte Proben
    } gibt, oder übernehmen Sie den Wert aus einer anderen Quelle: `{ $fixing }`
levels-in-step = aus den { $results ->
    [failures] Ausfällen
   *[specimens] beanspruchten Proben
} lässt sich `{ $parameter }` nicht bestimmen: Die { $variable ->
    [temperature] Temperatur
    [humidity] Feuchte
    [stress] Spannung
    [swing] Temperaturspanne
   *[other] { $variable }
} hat zu wenige Stufen oder ändert sich im Gleichschritt mit einer anderen Bedingung
    .help = ergänzen Sie eine Prüfung, in der sich nur die { $variable ->
        [temperature] Temperatur
        [humidity] Feuchte
        [stress] Spannung
        [swing] Temperaturspanne
       *[other] { $variable }
    } ändert, oder übernehmen Sie den Wert aus einer anderen Quelle: `{ $fixing }`
too-few-results = { $results ->
    [failures] zu wenige Ausfälle ({ $count }), um { $parameters } Parameter und die Streuung `sigma` zu bestimmen
   *[specimens] zu wenige Proben ({ $count }), um { $parameters } Parameter und die Streuung `sigma` zu bestimmen
}
    .help = prüfen Sie mehr Proben oder länger; oder übernehmen Sie die Streuung aus einer anderen Quelle: `{ $fixing }`. Auch ohne Streuung liefern lognormalverteilte Lebensdauern einen Median: `reliability = 0.5`, ohne `confidence`
too-few-cells = zu wenige Kombinationen aus Bedingung und Alterungsstufe ({ $count }), um { $parameters } Parameter zu bestimmen
    .help = ergänzen Sie unbeanspruchte Referenzproben mit der Zeit 0 und Proben weiterer Alterungsstufen
two-curved-parameters = die WLF-Konstanten und der Versatz der Temperaturspanne lassen sich nicht gemeinsam anpassen
    .help = legen Sie eines von beiden fest: `{ $fixing }`
sharper-than-wlf = die Daten sind stärker gekrümmt, als WLF es um diese Bezugstemperatur abbilden kann
    .help = setzen Sie `fixed.wlf_reference` auf die niedrigste Prüftemperatur, oder verwenden Sie `arrhenius`
too-little-curvature = die Daten sind zu wenig gekrümmt, um `{ $parameter }` zu bestimmen
    .help = prüfen Sie über einen größeren Bereich, oder legen Sie den Wert fest: `{ $fixing }`
life-grows-with-stress = nach { $model } steigt die Lebensdauer im geprüften Bereich mit der Spannung
    .help = kontrollieren Sie die Spalten für Spannung und Lebensdauer; prüfen Sie bei weiter auseinanderliegenden Spannungen; oder legen Sie die Steigung fest: `{ $fixing }`

## No best fit

no-peak-for-lives = mit { $form } gibt es für diese Daten keine beste Anpassung
    .help = die Lebensdauern liegen vielleicht genau auf dem Modell oder sind zu grob bekannt; ergänzen Sie Proben oder Inspektionen, oder legen Sie die Streuung fest: `{ $fixing }`
no-peak-for-strengths = mit { $form } gibt es für diese Daten keine beste Anpassung
    .help = die Änderung muss unter mindestens zwei Bedingungen deutlich sein und dem Verlauf folgen; prüfen Sie länger, oder legen Sie einen Parameter in `fixed` fest
no-model-fits = kein Modell ließ sich anpassen
    .help = geben Sie `model` und `distribution` an
