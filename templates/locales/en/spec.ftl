### Entries of `spec`.
