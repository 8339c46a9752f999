# The README's commands on a bare clone, and the checks that need nothing but Node.
# .ci/run has the others, which need programs from Debian and the public test sets.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  readme:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: test "$(npm start --silent -- "2 3/4 + 1/2")" = "3 1/4"
      - run: npm test

  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run check:api
      - run: npm run check:release
      - run: npm run site
