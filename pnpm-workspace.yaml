packages:
  - packages/*

# Nothing here needs an install script, and none may compile native code.
onlyBuiltDependencies: []

# Only its tables are used, and only at build time.
peerDependencyRules:
  allowedVersions:
    "@atomic-ehr/ucum>typescript": "6"
