### Entries of `report`.
