### The lab order.

order-needs-load = ein Prüfauftrag braucht die höchste Last im Betrieb
    .help = ergänzen Sie sie in [requirements], etwa `max_load = "0.10 MPa"`
order-needs-temperature = ein Prüfauftrag braucht die Temperatur von `{ $name }`
    .help = ergänzen Sie sie, etwa `temperature = "40 °C"`
order-needs-one-spec = es wurden { $count } Spezifikationen gefunden, ein Prüfauftrag gilt aber nur für eine
    .help = nennen Sie ihre Datei, etwa `bondlife plan panel.bond.toml --out lab`
order-strength-of-other-kind = --expected-strength lässt sich nicht in die Größenart von `max_load` umrechnen
    .help = geben Sie den Wert in { $unit } an
order-nothing-to-test = In { $spec } fehlt keine Prüfung, daher wurde nichts geschrieben. Ein vorgegebener Wert zählt als Nachweis: Um stattdessen eine Prüfung zu beauftragen, entfernen Sie seine Tabelle aus der Spezifikation.
order-written = Geschrieben wurden { $order }, dasselbe in Markdown, ein Erfassungsblatt je Prüfung und { $spec }, das die Blätter einliest und { $first } ersetzt. Sobald Ergebnisse vorliegen:

order-title = Prüfauftrag für { $name }
order-purpose = Diese Prüfungen fehlen der Spezifikation noch für { $life } Nutzungsdauer.{ $has_ovens ->
    [yes] { " " }Parallel durchgeführt dauern die Ofenlagerungen { $days } Tage.
   *[no] {""}
}
order-how-to-make = Fertigen Sie alle Proben wie die spätere Klebung: mit denselben Fügeteilen und derselben Oberflächenbehandlung, Klebschichtdicke und Aushärtung. Verteilen Sie sie zufällig auf die Prüfungen.
order-how-to-fill = Tragen Sie jedes Ergebnis in sein Blatt ein, mit der Bruchart als CF, AF, SF oder als Mischbruch wie 80% CF / 20% AF. Tragen Sie 0 ein, wenn eine Probe auseinandergefallen ist, und berichtigen Sie Bedingungen, die nicht eingehalten wurden. { $spec } liest die Blätter ein.
order-specimens-like-joint = Die Spezifikation nennt keine Klebfläche, daher gelten die Kräfte als die der Klebung selbst. Fertigen Sie die Proben in der Größe der Klebung, oder ergänzen Sie beide Flächen in der Spezifikation.
order-test = Prüfung
order-sheet = Blatt
order-specimens = Proben
order-oven-days = Ofentage
order-in-all = Insgesamt
order-conditions = Bedingungen
order-pull-after = Lagerdauer
order-stop-after = Höchstdauer
order-days = { $days } Tage
order-cycle = { $low } bis { $high }
order-damp-air = { $conditions } ({ $pressure } hPa)
order-test-of = { $name }: { $material }
order-for-scenarios = Für die Szenarien { $names }.

order-initial = Anfangsfestigkeit
order-initial-method = Prüfen Sie die Proben bei Raumtemperatur bis zum Bruch. Führen Sie diese Prüfung zuerst durch.
order-temperature = Festigkeit über der Temperatur
order-temperature-method = Temperieren Sie jede Probe vollständig durch, und prüfen Sie sie bei dieser Temperatur bis zum Bruch.
order-heat = Trockene Wärme
order-heat-method = Lassen Sie die entnommenen Proben abkühlen, und prüfen Sie sie bei Raumtemperatur bis zum Bruch. Die beiden wärmeren Öfen laufen so lange, dass sie den Betrieb auch dann abdecken, wenn kein Verlust auftritt.
order-damp-heat = Feuchte Wärme
order-damp-heat-method = Lassen Sie die entnommenen Proben abkühlen, und prüfen Sie sie bei Raumtemperatur bis zum Bruch, bevor sie trocknen. Wie in Itous Matrix haben zwei Kammern dieselbe Temperatur und zwei denselben Dampfdruck; so lassen sich Wärme und Feuchte trennen. Die feuchteren laufen so lange, dass sie den Betrieb auch dann abdecken, wenn kein Verlust auftritt.
order-cycling = Temperaturwechsel
order-cycling-method = Halten Sie jede Ecktemperatur, bis die Klebschicht sie erreicht hat. Prüfen Sie die entnommenen Proben bei Raumtemperatur bis zum Bruch.
order-fatigue = Ermüdung
order-hot-fatigue = Ermüdung bei Wärme
order-fatigue-method = Belasten Sie jede Probe schwingend bis zu ihrer Oberspannung, mit dem Lastverhältnis { $ratio }. Tragen Sie die Zyklenzahl ein und als Status "failed" (Bruch) oder "runout" (Durchläufer).
order-creep = Kriechen
order-creep-method = Halten Sie jede Probe unter ihrer Spannung, bis sie bricht. Tragen Sie die Stunden ein und als Status "failed" (Bruch) oder "runout" (Durchläufer).
order-loads-known = Die Spannungen sind Anteile der statischen Festigkeit bei dieser Temperatur, { $strength }. Beginnen Sie mit der höchsten, und verschieben Sie die übrigen, wenn die meisten Proben durchlaufen oder sofort brechen würden.
order-loads-guessed = Die Spannungen sind Anteile einer nur geschätzten statischen Festigkeit von { $strength } bei dieser Temperatur. Messen Sie zuerst die Festigkeit, passen Sie die Spannungen im selben Verhältnis an, und tragen Sie die verwendeten Werte in das Blatt ein.
order-above-glass = Einige dieser Temperaturen liegen über T_g, { $glass }, wo der Klebstoff anders altern kann als im Betrieb. Kühlere Öfen vermeiden das, brauchen aber je 10 K doppelt so lange.
order-needs-pressure = Dafür ist eine Druckkammer nötig.
order-leaves-gaps = Diese Nachweislücken bleiben offen, da sie die Prüfungen betreffen, die die Spezifikation schon enthält:
order-lives-unseen = Tragen Sie für eine Probe, die schon bei der ersten Kontrolle gebrochen war, diesen Zeitpunkt ein, etwa „< 24“.
