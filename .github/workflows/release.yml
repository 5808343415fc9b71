# While there are changesets, keeps a pull request open that gives the packages their next version.
# Merging it publishes them.
name: Release

on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

concurrency: release

permissions: {}

jobs:
  release:
    # Only main's newest commit, and only if it has passed.
    if: >-
      github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
      # To sign the provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --global "$(node -p 'require("./package.json").packageManager')"
      - run: pnpm install --frozen-lockfile
      - name: Tell npm where to find its token
        # npm fills in the variable itself, so the token is never written to a file.
        run: echo "$(npm config get registry | sed 's/^[a-z]*://'):_authToken=\${NPM_TOKEN}" >> ~/.npmrc
      # v1 does not see the tags that Changesets 3 makes, and would push none.
      - uses: changesets/action@v2
        with:
          version-script: pnpm run release:version
          publish-script: pnpm run release:publish
          pr-title: Release the packages
          commit-message: Release the packages
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: true
