### Entries of `files`.
