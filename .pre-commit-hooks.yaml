# All specs are checked, because a changed data file matters to specs that did not change.
- id: bondlife
  name: bondlife check
  description: Checks every bonded-joint spec in the repository.
  language: rust
  entry: bondlife check --root . .
  pass_filenames: false
  always_run: true
