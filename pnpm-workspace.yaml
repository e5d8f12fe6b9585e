packages:
  - packages/*

# Nothing here needs an install script, and none may compile native code.
onlyBuiltDependencies: []
