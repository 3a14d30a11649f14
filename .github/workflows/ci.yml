name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        # The tests of the hosts need Node 24, and are reported as skipped on Node 20.
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # Ubuntu's own Chromium is a snap, which cannot read the tests' temporary folders.
      - run: CHROMIUM="$(command -v google-chrome)" .ci/run
