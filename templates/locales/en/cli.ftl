### Entries of `cli`, and of the library.

## Any command

cli-root-not-opened = --root `{ $folder }`: { $cause }
    .help = name a folder that exists
library-root-not-opened = the root folder cannot be opened: { $cause }
    .help = name a folder that exists
cli-no-spec-found = no spec was found in { $places }
    .help = a spec's name ends in .bond.toml, and .gitignore must not hide it; `bondlife init` writes an example
cli-not-printed = cannot print the result: { $cause }
    .help = check where the output goes

## Writing files

cli-not-written = cannot write `{ $file }`: { $cause }
    .help = check the folder's permissions and free space, and close any program that has the file open
cli-place-is-taken = a folder or a link is in its place
cli-file-exists = `{ $file }` exists already, so nothing was written
    .help = name another folder, or move that file away

## report

cli-no-templates = `{ $folder }` holds none of the templates
    .help = `bondlife templates DIR` writes them for you to edit; their names are { $names }
cli-no-report = no report for { $spec }; any earlier one is left as it was, and no longer holds
cli-wrote-report = wrote { $file }, and the same in Markdown
cli-report-out-of-date = out of date: { $file }
cli-write-reports-again = run the same command without --check to write them again
cli-reports-up-to-date = the reports are up to date

## diff

cli-not-in-repository = this is not inside a git repository
    .help = run it in the repository that holds the specs; to evaluate them alone, use `bondlife check`
cli-spec-hidden = `check` skips this spec, because .gitignore hides it
cli-spec-moved-from = moved from `{ $path }`
cli-spec-moved-to = moved to `{ $path }`

## init and templates

cli-wrote-example = Wrote { $spec }, with any data that it reads and a schema for your editor.
cli-wrote-templates = Wrote the templates. Keep those that you change, and pass `--templates { $folder }` to `bondlife report`.

## explain

cli-error-codes = errors:
cli-warning-codes = warnings:
cli-note-codes = notes:
cli-unknown-code = unknown code `{ $name }`
cli-list-the-codes = `bondlife explain` lists the codes

## The language

cli-unknown-language = BONDLIFE_LANG is `{ $wish }`, which is none of en, ja and de; English is used.
cli-output-is-a-spec = --output would overwrite the spec `{ $file }`
    .help = name another file
