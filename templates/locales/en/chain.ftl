### Entries of `chain`.
