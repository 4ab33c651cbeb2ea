### Entries of `files`.

## Reading a file

file-missing = `{ $file }` existiert nicht
check-file-path = prüfen Sie den Pfad; in einer Spezifikation gilt er relativ zu der Datei, die ihn nennt
file-outside-root = `{ $file }` liegt außerhalb des Ordners, den --root erlaubt
    .help = verschieben Sie die Datei selbst, keine Verknüpfung, in diesen Ordner (und nicht nach .git)
file-not-regular = `{ $file }` ist keine gewöhnliche Datei
    .help = geben Sie eine Datei an, keinen Ordner, kein Gerät und keine Pipe
file-unreadable = `{ $file }` lässt sich nicht lesen: { $cause }
file-link-loop = `{ $file }` lässt sich nicht lesen: Die Verknüpfungen bilden eine Schleife
file-not-fetched = `{ $file }` lässt sich nicht lesen: Git fehlt der Inhalt; führen Sie `git fetch` aus
check-file-permissions = prüfen Sie die Zugriffsrechte, und schließen Sie Programme, die die Datei sperren
file-is-lfs-pointer = `{ $file }` ist ein Git-LFS-Verweis und enthält nicht die Daten
    .help = führen Sie `git lfs pull` aus; für den Vergleich mit einer früheren Revision muss die Datei in Git selbst liegen
file-too-large = `{ $file }` überschreitet die Grenze von { $mebibytes } MiB
    .help = behalten Sie nur die nötigen Spalten und Zeilen
file-text-too-large = die Grenze von { $mebibytes } MiB Text ist überschritten
    .help = behalten Sie nur die nötigen Spalten und Zeilen

## Git

git-cannot-run = Git lässt sich nicht starten: { $cause }
    .help = installieren Sie Git, und nehmen Sie es in den PATH auf
git-failed = Git meldet einen Fehler: { $cause }
    .help = prüfen Sie, ob `git status` in diesem Ordner funktioniert
revision-unknown = unbekannte Revision `{ $name }`
    .help = prüfen Sie die Schreibweise mit `git branch --all`, oder führen Sie `git fetch` aus und verwenden Sie einen Namen wie `origin/main`
revision-not-in-shallow-clone = die Revision `{ $name }` fehlt in diesem flachen Klon
    .help = führen Sie `git fetch --unshallow` aus; setzen Sie auf GitHub `fetch-depth: 0`, auf GitLab `GIT_DEPTH: 0`
pattern-matches-nothing = keine Datei passt zu `{ $file }`
    .help = prüfen Sie den Pfad: Er gilt relativ zu der Datei, die ihn nennt, und muss innerhalb von `--root` liegen; ein `*` darf nur im Dateinamen selbst stehen
pattern-matches-too-many = mehr als { $most } Dateien passen zu `{ $file }`
    .help = grenzen Sie das Muster ein, oder tragen Sie die Höchstwerte in eine Tabelle ein
