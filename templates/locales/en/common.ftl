### Quantities, lists and hints that other entries take as arguments.

## Quantities

quantity = { $value } { $unit }
percent = { $value } %
celsius = { $value } °C
humidity = { $value } % RH
swing = ΔT { $value } K
hours = { $value } h
days = { $value ->
    [one] { $value } day
   *[other] { $value } days
}
years = { $value ->
    [one] { $value } year
   *[other] { $value } years
}
just-below = just below { $minimum }
p-value = p = { $value }
p-below = p < { $value }

## Dimensions

noun-time = a time
noun-temperature = a temperature
noun-swing = a temperature difference
noun-stress = a stress
noun-force = a force
noun-force-per-width = a force per width
noun-voltage = a voltage
noun-length = a length
noun-area = an area
noun-diffusivity = a diffusivity
noun-energy = an energy
noun-rate = a rate
noun-percent = a percentage
noun-mass = a mass
noun-count = a count

## Models

no-acceleration = no acceleration
humidity-term = { $term } humidity
stress-term = { $term } stress

## Lists

quoted = `{ $name }`
and-more = { $items } and { $more } more
separator-comma = ,{ " " }
separator-semicolon = ;{ " " }
separator-or = { " " }or{ " " }
separator-plus = { " " }+{ " " }
separator-space = { " " }

## Hints

did-you-mean = did you mean `{ $name }`?
use-one-of = use one of { $choices }
nothing-to-name = add it to the spec first, or remove this name
## Sentences

sentence = { $text }.
name-in-prose = ‘{ $name }’

## Links of the chain, bases and tests that the user has not named

link-name = { $name ->
    [strength] strength
    [scatter] scatter
    [temperature] temperature
    [load] load
    [combination] combination
    [static] static
   *[other] { $name }
}
