name: bondlife approval
description: Checks bonded-joint specs, compares them with the base branch, and keeps their reports.

inputs:
  path:
    description: A spec, or a folder to search for specs.
    default: "."
  base:
    description: The revision to compare with. "auto" takes the one that the event implies; empty is no comparison.
    default: auto
  deny-warnings:
    description: Fail on a warning that has no waiver.
    default: "false"
  deny-weakening:
    description: Fail where a spec was made easier to pass.
    default: "true"
  artifact:
    description: The name under which the reports are kept.
    default: bondlife-reports

runs:
  using: composite
  steps:
    # hashFiles() sees only the workspace, and the action lies outside it.
    - name: Name the build
      id: build
      shell: bash
      working-directory: ${{ github.action_path }}/../../..
      run: |
        command -v bondlife && exit
        sources="$(find Cargo.* src templates specs docs -type f -print0 | sort -z | xargs -0 cat | git hash-object --stdin)"
        echo "key=bondlife-$RUNNER_OS-$RUNNER_ARCH-${ImageOS:-}-$sources" >>"$GITHUB_OUTPUT"

    - name: Restore the build
      id: restored
      if: steps.build.outputs.key != ''
      uses: actions/cache/restore@v6
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ runner.temp }}/bondlife-build

    # Built in the action's own folder, where no Cargo setting of the pull request applies.
    - name: Install bondlife
      shell: bash
      working-directory: ${{ github.action_path }}/../../..
      run: |
        command -v bondlife && exit
        build="$RUNNER_TEMP/bondlife-build"
        [[ -d $build/bin ]] || cargo install --locked --path . --root "$build"
        echo "$build/bin" >>"$GITHUB_PATH"

    # Saved now, since a job that fails on its specs would not save it at its end.
    - name: Keep the build
      if: steps.build.outputs.key != '' && steps.restored.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ runner.temp }}/bondlife-build

    # Inputs go through the environment, so that they are never read as shell code.
    - name: Check the specs
      shell: bash
      env:
        SPECS: ${{ inputs.path }}
        BASE: ${{ inputs.base }}
        PULL_REQUEST_HEAD: ${{ github.event.pull_request.head.sha }}
        PULL_REQUEST_BASE: ${{ github.event.pull_request.base.sha }}
        QUEUE_BASE: ${{ github.event.merge_group.base_sha }}
        BEFORE_PUSH: ${{ github.event.before }}
        DENY_WARNINGS: ${{ inputs.deny-warnings }}
        DENY_WEAKENING: ${{ inputs.deny-weakening }}
      run: bash "$GITHUB_ACTION_PATH/approve.sh"

    - name: Keep the reports
      if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact }}
        path: ${{ runner.temp }}/bondlife-reports
        if-no-files-found: ignore
