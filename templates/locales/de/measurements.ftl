### The appendix of measurements.

measured-heading = { $role ->
    [strength] Festigkeiten
    [property] Werte
    [time] Lebensdauern
    [cycles] Lebensdauern
    [uptake] Wasseraufnahme
   *[mass] Massen
} ({ $unit })
measured-heading-without-unit = Werte
measured-cycles = Zyklen
measured-all = alle
measured-load-ratio = Lastverhältnis { $value }
measured-batch = Charge { $name }
measured-run-out = > { $value }
measured-between = { $low }–{ $high }
measured-times = { $count } × { $result }
measured-with-size = { $result } ({ $size })
measured-summary = Mittelwert { $mean }, Standardabweichung { $deviation }
measured-range = von { $low } bis { $high }; zu viele für eine Liste

conversion-unit = 1 { $from } entspricht { $factor } { $to }.
conversion-temperature = 32 °F oder 273,15 K entsprechen 0 °C, und 1,8 °F entsprechen 1 K.
conversion-specimen-area = Jede Kraft wird durch die Klebfläche der Probe von { $area } mm² geteilt.
conversion-own-size = Jede Kraft wird durch die Größe der jeweiligen Probe geteilt, die in Klammern steht.
conversion-joint-area = Jede Kraft wird durch die Fläche der Klebung von { $area } mm² geteilt, da die der Proben nicht angegeben ist.
conversion-to-joint = Jede Spannung wird mit der Fläche der Klebung von { $area } mm² multipliziert.
conversion-in-all = 1 { $from } an einer Probe zählt also als { $factor } { $to }.
conversion-amplitude = Die Lasten sind Amplituden; die Oberlast ist das 2/(1 − r)-Fache, mit dem Lastverhältnis r der Prüfungen.
conversion-range = Die Lasten sind Schwingbreiten; die Oberlast ist das 1/(1 − r)-Fache, mit dem Lastverhältnis r der Prüfungen.
conversion-load-ratios = Jede Oberlast beim Lastverhältnis r wird mit √((1 − r)/(1 − r₀)) multipliziert. r₀ ist das Lastverhältnis, das die Spezifikation für diese Prüfung nennt, sonst das kleinste der Datei.
conversion-mass = Die Wasseraufnahme ist die Massezunahme einer Probe, bezogen auf ihre Trockenmasse.
conversion-summary = Die Datei enthält Mittelwerte und Standardabweichungen, keine Einzelwerte.
conversion-run-outs = Eine Lebensdauer hinter „>“ war beim Abbruch der Prüfung noch nicht zu Ende.
