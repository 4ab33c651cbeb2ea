name: bondlife approval
description: Checks bonded-joint specs, compares them with the base branch, and keeps their reports.

inputs:
  path:
    description: A spec, or a folder to search for specs.
    default: "."
  base:
    description: The revision to compare with. Empty for no comparison.
    default: ${{ github.event.pull_request.base.sha }}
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
    # Built in the action's own folder, where no Cargo setting of the pull request applies.
    - name: Install bondlife
      shell: bash
      working-directory: ${{ github.action_path }}/../../..
      run: command -v bondlife || cargo install --locked --path .

    # Inputs go through the environment, so that they are never read as shell code.
    - name: Check the specs
      shell: bash
      env:
        SPECS: ${{ inputs.path }}
        BASE: ${{ inputs.base }}
        DENY_WARNINGS: ${{ inputs.deny-warnings }}
        DENY_WEAKENING: ${{ inputs.deny-weakening }}
      run: bash "$GITHUB_ACTION_PATH/approve.sh"

    - name: Keep the reports
      if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.artifact }}
        path: ${{ runner.temp }}/bondlife-reports
        if-no-files-found: ignore
