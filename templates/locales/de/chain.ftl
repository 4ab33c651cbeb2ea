### The verdict and the margins.

estimate-falls-short = S_y beträgt { $value } und liegt unter dem Mindestwert { $minimum }
bound-falls-short = die untere Vertrauensgrenze ({ $confidence }) für S_y beträgt { $value } und liegt unter dem Mindestwert { $minimum }
warnings-denied = { $count ->
    [one] { $count } offene Warnung bei --deny-warnings
   *[other] { $count } offene Warnungen bei --deny-warnings
}
internal-error = in bondlife ist ein interner Fehler aufgetreten: { $cause }
    .help = bitte melden Sie ihn, mit der Spezifikation und ihren Daten

## What ends the longest life

life-of-declared-factor = `{ $name }` ist vorgegeben und gilt nur für die angegebene Nutzungsdauer
life-ended-by-minimum = danach liegt S_y unter dem Mindestwert
life-fails-from-start = S_y liegt von Anfang an unter dem Mindestwert
life-ended-by-test = mehr deckt die verlustfreie Prüfung von `{ $name }` nicht ab
life-ended-by-check = danach scheitert der Lebensdauernachweis `{ $name }`
life-unlimited = kein Faktor senkt S_y bis auf den Mindestwert
life-of-running-test = die Prüfung von `{ $name }` läuft noch

## What would pass

remedy-specimens = prüfen Sie { $tests }; das genügt, wenn die Ergebnisse so bleiben
remedy-more-of-test = etwa { $more } weitere { $of ->
    [batches] { $more ->
        [one] Charge
       *[other] Chargen
    }
    [pulls] { $more ->
        [one] Entnahme
       *[other] Entnahmen
    } aus den Öfen
   *[specimens] { $more ->
        [one] Probe
       *[other] Proben
    }
} für `{ $test }` (bisher { $count })
remedy-area = vergrößern Sie die Klebfläche auf { $area } mm², also auf { $percent } %
remedy-area-and-stress = vergrößern Sie die Klebfläche auf { $area } mm², also auf { $percent } %; das senkt alle Spannungen und `max_load` auf { $stress } MPa
remedy-area-ratio = vergrößern Sie die Klebfläche bei gleichen Kräften auf { $percent } %
remedy-cv = senken Sie den Variationskoeffizienten CV_0 von { $now } auf { $cv }
remedy-temperature = halten Sie die Klebung bei höchstens { $highest } °C; derzeit erreicht sie { $now }
remedy-load = senken Sie alle Lasten auf { $percent } % und `max_load` auf { $load } { $unit }
