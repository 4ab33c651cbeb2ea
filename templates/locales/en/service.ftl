### Entries of `service`.
