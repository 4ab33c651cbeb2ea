### The titles, axes, legends and captions of the plots.

sentences = { $sentences }

## Titles

figure-cascade = Von der Anfangsfestigkeit zu F_y
figure-distributions = Festigkeit am Anfang und am Ende der Lebensdauer
figure-over-time = S_y im Lauf der Jahre
figure-log-temperature = Temperatur in { $name }
figure-log-humidity = Feuchte in { $name }
figure-normal-probability = Wahrscheinlichkeitsnetz der Normalverteilung
figure-temperature = Festigkeit über der Temperatur
figure-larson-miller = Larson–Miller-Diagramm
figure-sn = Wöhlerlinie
figure-master-curve = Masterkurve
figure-life-stress = Lebensdauer über der Spannung
figure-arrhenius = Arrhenius-Diagramm
figure-life-humidity = Lebensdauer über der Feuchte
figure-life-swing = Lebensdauer über der Temperaturspanne
figure-lognormal-probability = Wahrscheinlichkeitsnetz der Lognormalverteilung
figure-weibull-probability = Weibull-Netz
figure-uptake = Wasseraufnahme über der Zeit
figure-retention-time = Restfestigkeit über der Zeit
figure-retention-cycles = Restfestigkeit über der Zyklenzahl
figure-property-time = Kennwert über der Zeit
figure-straight = Wert über der Zeit
figure-logarithm = Sein Logarithmus über der Zeit
figure-reciprocal = Sein Kehrwert über der Zeit
figure-moisture = Feuchteprofil der Klebschicht

## Axes

axis-log-years = Messdauer (Jahre)
axis-log-days = Messdauer (Tage)
axis-service-years = Betriebszeit (Jahre)
axis-service-days = Betriebszeit (Tage)
axis-hours = Zeit (h)
axis-days = Zeit (Tage)
axis-cycles-of = Zyklen mit { $conditions }
axis-life-hours = Lebensdauer (h)
axis-life-cycles = Lebensdauer (Zyklen)
axis-larson-miller = T · (C + log t) / 1000, t in h
axis-time-to-threshold = { $is_rising ->
    [yes] Zeit bis { $threshold } (h)
   *[no] Zeit bis Restwert { $threshold } (h)
}
axis-share-of-initial = Anteil am Anfangswert (%)
name-in-unit = { $name } ({ $unit })
axis-logarithm-of = ln { $name }
axis-reciprocal-of = 1 / { $name }
axis-temperature = Temperatur (°C)
axis-reciprocal-temperature = Temperatur (°C, 1/T-Teilung)
axis-humidity = Relative Feuchte (%)
axis-stress = Spannung ({ $unit })
axis-swing = Temperaturspanne (K)
axis-strength = Festigkeit ({ $unit })
axis-initial-strength = Anfangsfestigkeit ({ $unit })
axis-retention = Restfestigkeit (%)
axis-uptake = Aufnahme (% der Sättigung)
axis-depth = Abstand vom Rand (mm)
axis-water = Wasser (% der Sättigung)
axis-share-weaker = Anteil schwächerer Proben (%)
axis-share-failed = Ausfallanteil (%)
axis-frequency = Relative Häufigkeit
axis-safety-factor = S_y
row-initial = F_μR0
row-link = × { $value } { link-name }

## Legends

legend-specimens = Proben
legend-controls = Referenzproben
legend-run-outs = Durchläufer
legend-substrate-failures = Fügeteilbruch
legend-limit = Grenze
legend-mean = Mittelwert
legend-means = Mittelwerte
legend-extremes = Minimum bis Maximum
legend-normal = Normalverteilung
legend-fit = Anpassung
legend-joint-fit = gemeinsame Anpassung
legend-fitted-alone = je Bedingung einzeln angepasst
legend-median-life = Median der Lebensdauer
legend-extrapolated = extrapoliert
legend-band = Band ({ $coverage })
legend-range-in-service = Bereich im Betrieb ({ $coverage })
legend-service = Betrieb
legend-service-range = Einsatzbereich
legend-lowest-in-service = Tiefstwert im Betrieb
legend-end-of-service = Ende der Nutzung
legend-service-as-time = Betrieb, als Zeit
legend-service-as-time-at = Betrieb bei { $conditions }
legend-after = Dauer: { $time }
legend-strength-left = Restfestigkeit
legend-strength-lost = Verlust in diesem Schritt
legend-max-load = P_max
legend-max-load-is = P_max = { $load }
legend-effective-strength = F_y
legend-initial = Anfangszustand
legend-end-of-life = Lebensdauerende, Prognose
legend-estimate = Schätzwert
legend-lower-bound = Untergrenze ({ $confidence })
legend-minimum = Mindestwert

## Captions

caption-cascade = Maßgebende Basis: { link-name }. Der letzte Balken ist F_y; sein Verhältnis zu P_max ist S_y.
caption-distributions = Am Ende der Lebensdauer ist der Anteil 1 − R der Klebungen schwächer als F_y. Beide Kurven sind gleich hoch gezeichnet.
caption-over-time = Alle Beanspruchungen wachsen proportional zur Zeit; D_y hat durchgehend den Wert vom Ende der Lebensdauer.
caption-log = An der Klebung, einschließlich einer etwaigen Erwärmung; Messlücken sind herausgeschnitten.
caption-normal-probability = D_y setzt voraus, dass die Proben dieser Geraden folgen und dass sie bis weit in den Bereich der schwächsten Klebungen gilt.
caption-temperature = T_0 ist der kleinste Mittelwert im Einsatzbereich, geteilt durch F_μR0.
caption-service-point = Der Betriebspunkt steht für den gesamten Betrieb, umgerechnet auf die Bedingungen, die am meisten schädigen.
caption-specimens-moved = Die Proben sind mit dem angepassten Modell auf { $conditions } umgerechnet, wo der Betrieb am meisten schädigt.
caption-life-probability = { $is_pooled ->
    [yes] Alle Proben sind auf eine Prüfbedingung umgerechnet.
   *[no] Eine Gerade für jede Prüfbedingung mit Ausfällen.
} Durchläufer erscheinen nicht als Punkte, gehen aber in die Anteile ein (Kaplan–Meier).
caption-measurements = { $has_controls ->
    [yes] Die durchgezogenen Kurven zeigen die Anpassung je Prüfbedingung. Die Referenzproben stehen links.
   *[no] Die durchgezogenen Kurven zeigen die Anpassung je Prüfbedingung.
}
caption-dashed-service = Die gestrichelte Kurve zeigt den Betrieb.
caption-dashed-service-at = Die gestrichelte Kurve zeigt den Betrieb, umgerechnet in Zeit bei { $conditions }.
caption-cycling = Andere Temperaturspannen sind nach Coffin–Manson umgerechnet. Etwaige Referenzproben stehen links.
caption-arrhenius = Biegen die Punkte von der Geraden ab, so ändert sich der Mechanismus mit der Temperatur.
caption-arrhenius-moved = { caption-arrhenius } Alle sind mit dem angepassten Modell auf { $humidity } % r. F. umgerechnet.
caption-no-loss = Da höchstens bei der höchsten Temperatur ein Verlust auftritt, lässt sich keine Arrhenius-Gerade zeichnen.
caption-moisture = Nach dem Fickschen Gesetz berechnet, entlang des kürzesten Wegs durch die Mitte der Klebfläche. Die Sättigung ist die bei 100 % r. F.
caption-straightened = Jeder Punkt ist ein Mittelwert. Beim Verlauf { $path } folgen die Punkte jeder Bedingung ihrer Geraden.

caption-converted = { $caption } { $conversions }

## Comparisons

figure-comparison = S_y im Vergleich
row-name = { $name }
legend-passes = bestanden
legend-fails = nicht bestanden
caption-comparison = Jeder Balken zeigt den Schätzwert. Auch wenn S_y den Mindestwert erreicht, kann eine Klebung an einer Nachweislücke oder einem Lebensdauernachweis scheitern.
