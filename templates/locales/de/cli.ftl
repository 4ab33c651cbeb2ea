### Entries of `cli`, and of the library.

## Any command

cli-root-not-opened = --root `{ $folder }`: { $cause }
    .help = geben Sie einen vorhandenen Ordner an
library-root-not-opened = der Stammordner lässt sich nicht öffnen: { $cause }
    .help = geben Sie einen vorhandenen Ordner an
cli-no-spec-found = in { $places } wurde keine Spezifikation gefunden
    .help = der Name einer Spezifikation endet auf .bond.toml, und .gitignore darf sie nicht ausblenden; `bondlife init` schreibt ein Beispiel
cli-not-printed = das Ergebnis lässt sich nicht ausgeben: { $cause }
    .help = prüfen Sie, wohin die Ausgabe geht

## Writing files

cli-not-written = `{ $file }` lässt sich nicht schreiben: { $cause }
    .help = prüfen Sie Zugriffsrechte und freien Platz des Ordners, und schließen Sie Programme, in denen die Datei geöffnet ist
cli-place-is-taken = an ihrer Stelle liegt ein Ordner oder eine Verknüpfung
cli-file-exists = `{ $file }` gibt es bereits, daher wurde nichts geschrieben
    .help = geben Sie einen anderen Ordner an, oder verschieben Sie die Datei

## report

cli-no-templates = `{ $folder }` enthält keine der Vorlagen
    .help = `bondlife templates DIR` schreibt sie zum Bearbeiten; sie heißen { $names }
cli-no-report = kein Bericht für { $spec }; ein früherer bleibt unverändert liegen und gilt nicht mehr
cli-wrote-report = { $file } geschrieben, dazu dasselbe in Markdown
cli-report-out-of-date = veraltet: { $file }
cli-write-reports-again = führen Sie denselben Befehl ohne --check aus, um sie neu zu schreiben
cli-reports-up-to-date = die Berichte sind aktuell

## diff

cli-not-in-repository = dieser Ordner liegt in keinem Git-Repository
    .help = führen Sie den Befehl im Repository mit den Spezifikationen aus; zum bloßen Auswerten dient `bondlife check`
cli-spec-hidden = `check` überspringt diese Spezifikation, weil .gitignore sie ausblendet
cli-spec-moved-from = verschoben von `{ $path }`
cli-spec-moved-to = verschoben nach `{ $path }`

## init and templates

cli-wrote-example = { $spec } wurde geschrieben, samt den zugehörigen Daten und einem Schema für Ihren Editor.
cli-wrote-templates = Die Vorlagen wurden geschrieben. Behalten Sie die, die Sie ändern, und übergeben Sie `--templates { $folder }` an `bondlife report`.

## explain

cli-error-codes = Fehler:
cli-warning-codes = Warnungen:
cli-note-codes = Hinweise:
cli-unknown-code = unbekannter Code `{ $name }`
cli-list-the-codes = `bondlife explain` listet die Codes auf

## The language

cli-unknown-language = BONDLIFE_LANG ist `{ $wish }` und damit weder en noch ja noch de; es wird Englisch verwendet.
cli-output-is-a-spec = --output würde die Spezifikation `{ $file }` überschreiben
    .help = nennen Sie eine andere Datei
