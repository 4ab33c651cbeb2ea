### Entries of `figures`.
