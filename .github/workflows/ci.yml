name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          # The API is compared with the released commit's.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 20.19
          package-manager-cache: false
      - run: bash .ci/run
