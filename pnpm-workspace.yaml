packages:
  - packages/*
  - apps/*

# The scripts run on the Node in node_modules; without this, its native packages would be skipped.
nodeVersion: 24.21.0

allowBuilds:
  node: true
  pnpm: true
  '@firebase/util': false
  '@parcel/watcher': false
  core-js: false
  esbuild: false
  lmdb: false
  msgpackr-extract: false
  unrs-resolver: false
  workerd: false
