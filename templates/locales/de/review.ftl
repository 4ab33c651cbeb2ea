### Entries of `review`.

## Weakenings: requirements

weakening-spec-removed = die Spezifikation wurde entfernt
weakening-shorter-life = eine kürzere Nutzungsdauer
weakening-lower-reliability = eine geringere Zuverlässigkeit
weakening-lower-confidence = ein niedrigeres Vertrauensniveau
weakening-older-format = in Format 1 verhindert eine Nachweislücke das Bestehen nicht
weakening-lower-load = eine geringere Last
weakening-lower-minimum = ein niedrigerer Mindestwert für S_y
weakening-glass-transition-removed = ohne T_g entfallen die Kontrollen, die sie brauchen
weakening-new-waiver = eine neue Ausnahme

## Weakenings: exposure

weakening-milder-exposure = eine mildere Beanspruchung
weakening-exposure-removed = eine Beanspruchung wurde entfernt
weakening-narrower-range = ein engerer Temperaturbereich
weakening-answers-less = deckt weniger Beanspruchung ab als zuvor

## Weakenings: the strength, and declared values

weakening-strength-removed = der Sicherheitsfaktor wird nicht mehr geprüft
weakening-lower-scatter-growth = eine geringere Streuungszunahme k
weakening-lower-scatter = eine vorgegebene Streuung wurde gesenkt
weakening-more-certain = eine vorgegebene Festigkeit gilt als besser gesichert
weakening-no-longer-measured = ein vorgegebener Wert ersetzt Prüfdaten
weakening-declared-raised = ein vorgegebener Wert wurde erhöht
weakening-declared-outgrown = der vorgegebene Wert bleibt gleich, obwohl seine Beanspruchung gestiegen ist

## Weakenings: factors, bases and life checks

weakening-factor-removed = ein Faktor wurde entfernt
weakening-basis-removed = eine Basis wurde entfernt
weakening-life-check-removed = ein Lebensdauernachweis wurde entfernt
weakening-basis-replaces-more = die Basis ersetzt mehr als zuvor
weakening-other-method = ein anderes Verfahren ersetzt das bisherige
weakening-kinder-setting = dies liefert ein günstigeres Ergebnis als die bisherige Einstellung
weakening-setting-avoids-error = dies liefert ein Ergebnis, wo die bisherige Einstellung einen Fehler meldet

## Weakenings: test data

weakening-smaller-specimen = eine kleinere Probenfläche erhöht jede Spannung
weakening-smaller-joint = die gemessenen Kräfte werden durch diese Fläche geteilt, daher erhöht eine kleinere jede Festigkeit
weakening-column-dropped = eine Spalte wird nicht mehr gelesen
weakening-specimens-missing = { $count ->
    [one] { $count } Probe entfernt, ausgefiltert oder geändert
   *[other] { $count } Proben entfernt, ausgefiltert oder geändert
}

## The values before and after

review-temperature-range = { $low } bis { $high }
review-mean-temperature = im Mittel { $mean }
review-cycles = { $cycles } Zyklen
review-peak = Spitzenwert { $peak }
review-load-ratio = Lastverhältnis { $ratio }
review-with-column = mit `{ $role }`
review-without-column = ohne diese Spalte
review-specimens = { $count ->
    [one] { $count } Probe
   *[other] { $count } Proben
}

## Notes for the reviewer

review-basis-changes = die maßgebende Basis wechselt von `{ $from }` zu `{ $to }`
review-results-repeated = in `{ $key }` kommen frühere Ergebnisse jetzt mehrfach vor (Anzahl: { $repeated }); prüfen Sie, ob sie erneut eingefügt wurden
weakening-lower-cohesive-share = es wird weniger Kohäsionsbruch gefordert
weakening-scenario-removed = das Szenario wurde entfernt
weakening-no-longer-an-estimate = aus einer Machbarkeitsabschätzung wird eine Freigabe, ohne Prüfdaten für die Festigkeit
review-scenario-goes-on = verglichen mit dem Szenario `{ $name }`, an dessen Stelle es tritt
review-materials-change = `{ $key }` ändert sich, die Nachweise aber nicht; kontrollieren Sie, ob mit dem geprüft wurde, was die Spezifikation jetzt nennt
weakening-lower-safety-class = eine niedrigere Sicherheitsklasse
weakening-kinder-result = das ergibt ein günstigeres Ergebnis, das weder neue Messungen noch eine größere Klebfläche erklären
weakening-gap-vanished = die Lücke `{ $code }` ist verschwunden, ohne dass neue Messungen das erklären
weakening-not-comparable = kein Vergleich mit dem früheren Stand möglich; dort gilt: { $error }
weakening-wider-selection = `where` nimmt Zeilen auf, die es bisher ausließ
weakening-batches-retyped = frühere Proben sind anderen Chargen zugeordnet
weakening-pending-rows-removed = Proben, deren Ergebnisse noch ausstanden, sind entfernt
weakening-new-rows-left-out = das lässt neue Zeilen aus, die ein strengeres Ergebnis ergeben
weakening-results-pasted = ab Zeile { $line } wiederholen Ergebnisse andere in derselben Reihenfolge; entfernen Sie sie, falls sie doppelt eingefügt wurden
weakening-new-rows-below-range = unter seinem Ende stehen neue Zeilen, die ausgelassen werden
review-results-not-new = die zu `{ $key }` hinzugefügten Ergebnisse stehen alle schon im Vergleichsstand und zählen daher nicht als neue Messungen
