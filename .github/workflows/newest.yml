# CI pins what the consumer apps install. This finds out what a newer release would break.
name: Newest versions

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  consumers:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20.19
          package-manager-cache: false
      - run: npm run test:install
        env:
          CONSUMERS: newest
