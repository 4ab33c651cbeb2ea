### Quantities, lists and hints that other entries take as arguments.

## Quantities. Durations and nouns are in the nominative.

quantity = { $value } { $unit }
percent = { $value } %
celsius = { $value } °C
humidity = { $value } % r. F.
swing = ΔT { $value } K
hours = { $value } h
days = { $value ->
    [one] { $value } Tag
   *[other] { $value } Tage
}
years = { $value ->
    [one] { $value } Jahr
   *[other] { $value } Jahre
}
just-below = knapp unter { $minimum }
p-value = p = { $value }
p-below = p < { $value }

## Dimensions

noun-time = eine Zeit
noun-temperature = eine Temperatur
noun-swing = eine Temperaturdifferenz
noun-stress = eine Spannung
noun-force = eine Kraft
noun-force-per-width = eine Kraft je Breite
noun-voltage = eine elektrische Spannung
noun-length = eine Länge
noun-area = eine Fläche
noun-diffusivity = ein Diffusionskoeffizient
noun-energy = eine Energie
noun-rate = eine Rate
noun-percent = eine Prozentangabe
noun-mass = eine Masse
noun-count = eine Anzahl

## Models

no-acceleration = keine Beschleunigung
humidity-term = Feuchteterm { $term }
stress-term = Spannungsterm { $term }

## Lists

quoted = `{ $name }`
and-more = { $items } und { $more } weitere
separator-comma = ,{ " " }
separator-semicolon = ;{ " " }
separator-or = { " " }oder{ " " }
separator-plus = { " " }+{ " " }
separator-space = { " " }

## Hints

did-you-mean = meinten Sie `{ $name }`?
use-one-of = zur Wahl stehen { $choices }
nothing-to-name = legen Sie den Eintrag zuerst in der Spezifikation an, oder entfernen Sie diesen Namen

## Sentences

sentence = { $text }.
name-in-prose = „{ $name }“

## Links of the chain, bases and tests that the user has not named

link-name = { $name ->
    [strength] Festigkeit
    [scatter] Streuung
    [temperature] Temperatur
    [load] Last
    [combination] Kombination
    [static] statisch
   *[other] { $name }
}
