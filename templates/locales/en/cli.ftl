### Entries of `cli`.
