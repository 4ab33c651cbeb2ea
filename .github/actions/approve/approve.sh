#!/usr/bin/env bash
# Runs every step even after a failure, and exits with the worst status.
set -u

out="$RUNNER_TEMP/bondlife-reports"
worst=0

run() {
  local status=0
  bondlife "$@" --root "$GITHUB_WORKSPACE" -- "$SPECS" || status=$?
  if ((status > worst)); then worst=$status; fi
}

check=(check)
if [[ $DENY_WARNINGS == true ]]; then check+=(--deny-warnings); fi
diff=(diff "--base=$BASE")
if [[ $DENY_WEAKENING == true ]]; then diff+=(--deny-weakening); fi

mkdir -p "$out"
if [[ -n $BASE ]]; then
  run "${diff[@]}" --format markdown >"$out/comment.md"
  cat "$out/comment.md" >>"$GITHUB_STEP_SUMMARY"
fi
run "${check[@]}" --format markdown >>"$GITHUB_STEP_SUMMARY"
run "${check[@]}" --format github
run report --out "$out" >/dev/null

exit "$worst"
