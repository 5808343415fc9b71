allowBuilds:
  sharp: false
