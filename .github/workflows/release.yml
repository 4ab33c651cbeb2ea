# Builds the wheels for a version tag, and attaches them to a draft release. It has not yet been run.
name: release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  wheel:
    strategy:
      matrix:
        runner: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      # Zig links against an old glibc, so that the wheel installs on older systems too.
      - if: runner.os == 'Linux'
        run: pipx run --spec 'maturin[zig]' maturin build --out dist --zig --compatibility manylinux2014
      - if: runner.os != 'Linux'
        run: pipx run maturin build --out dist
      - name: Use the wheel as a newcomer would
        run: |
          wheel="$(echo dist/*.whl)"
          pipx run --spec "$wheel" bondlife init example
          pipx run --spec "$wheel" bondlife report example --out report
      - uses: actions/upload-artifact@v7
        with:
          name: wheel-${{ matrix.runner }}
          path: dist
  draft:
    needs: wheel
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/*.whl --draft --verify-tag --repo "$GITHUB_REPOSITORY" --notes "See docs/upgrading.md."
        env:
          GH_TOKEN: ${{ github.token }}
