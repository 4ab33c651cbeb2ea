### Entries of `table`.
