### Entries of `review`.
