# The README's two commands on each system. This workflow has not run yet, and nor has Pixelwire on Windows or macOS.
name: verify

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Demo
        if: runner.os != 'Windows'
        run: ./pixelwire demo
      - name: Demo on Windows
        if: runner.os == 'Windows'
        shell: cmd
        run: .\pixelwire demo
      - name: Tests
        if: ${{ !cancelled() }}
        run: mvn -B --fail-at-end verify
