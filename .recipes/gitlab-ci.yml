# Set the CI/CD variables BONDLIFE_GIT (the repository of bondlife) and BONDLIFE_REV (the commit to use).
bondlife:
  image: rust:1.95
  variables:
    GIT_DEPTH: "0"
    GIT_SUBMODULE_STRATEGY: recursive
    GIT_SUBMODULE_DEPTH: "0"
    SPECS: "."
    DIFF_FLAGS: --deny-weakening
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  before_script:
    # Built outside the project, where no Cargo setting of the merge request applies.
    - command -v bondlife || (cd / && cargo install --locked --git "$BONDLIFE_GIT" --rev "$BONDLIFE_REV" bondlife)
  script:
    - |
      worst=0
      run() {
        status=0
        bondlife "$@" --root "$CI_PROJECT_DIR" -- "$SPECS" || status=$?
        if [ "$status" -gt "$worst" ]; then worst=$status; fi
      }
      rm -rf bondlife-reports
      mkdir bondlife-reports
      # Only merged-results pipelines and merge trains name the target's commit, which they have merged with.
      base="${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-${CI_MERGE_REQUEST_DIFF_BASE_SHA:-}}"
      if [ -n "$base" ]; then
        run diff --base "$base" $DIFF_FLAGS --format markdown > bondlife-reports/summary.md
      else
        printf '**No revision was compared, so weakenings go unseen.**\n\n' > bondlife-reports/summary.md
        if [ -n "${CI_MERGE_REQUEST_IID:-}" ]; then worst=2; fi
      fi
      cat bondlife-reports/summary.md
      run check --format markdown >> bondlife-reports/summary.md
      run check --format junit > bondlife-reports/junit.xml
      run report --out bondlife-reports
      exit "$worst"
  artifacts:
    when: always
    expose_as: bondlife reports
    paths:
      - bondlife-reports/
    reports:
      junit: bondlife-reports/junit.xml
