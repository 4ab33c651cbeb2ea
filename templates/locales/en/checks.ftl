### Entries of `checks`.
