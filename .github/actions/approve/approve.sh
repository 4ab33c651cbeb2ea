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

# The event's own base can be older than the one that GitHub has merged the pull request with.
base_of_event() {
  if [[ -n $PULL_REQUEST_HEAD ]]; then
    local parents
    read -ra parents <<<"$(git cat-file commit HEAD | sed -n '/^$/q; s/^parent //p' | tr '\n' ' ')"
    if [[ ${parents[1]:-} == "$PULL_REQUEST_HEAD" ]]; then
      echo "${parents[0]}"
    else
      git merge-base HEAD "$PULL_REQUEST_BASE" || echo "$PULL_REQUEST_BASE"
    fi
  elif [[ -n $QUEUE_BASE ]]; then
    echo "$QUEUE_BASE"
  elif [[ $BEFORE_PUSH =~ [^0] ]]; then
    echo "$BEFORE_PUSH"
  fi
}

if [[ $BASE == auto ]]; then BASE="$(base_of_event)"; fi
check=(check)
if [[ $DENY_WARNINGS == true ]]; then check+=(--deny-warnings); fi
diff=(diff "--base=$BASE")
if [[ $DENY_WEAKENING == true ]]; then diff+=(--deny-weakening); fi

mkdir -p "$out"
if [[ -n $BASE ]]; then
  run "${diff[@]}" --format markdown >"$out/comment.md"
  cat "$out/comment.md" >>"$GITHUB_STEP_SUMMARY"
  # Before those of the check, since the runner keeps only the first ten annotations of a level.
  run "${diff[@]}" --format github
else
  skipped="No revision was compared, so weakenings go unseen. Give one in the input 'base'."
  echo "::warning title=bondlife::$skipped"
  printf '**%s**\n\n' "$skipped" >>"$GITHUB_STEP_SUMMARY"
fi
run "${check[@]}" --format markdown >>"$GITHUB_STEP_SUMMARY"
run "${check[@]}" --format github
run report --out "$out" >/dev/null

exit "$worst"
