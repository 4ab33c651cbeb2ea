### Entries of `methods`.
