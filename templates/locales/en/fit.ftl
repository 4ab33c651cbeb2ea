### Entries of `fit`.
