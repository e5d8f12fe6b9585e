packages:
  - packages/*

# Nothing here needs an install script, and none may compile native code.
onlyBuiltDependencies: []

# Only its tables are used, and only at build time.
peerDependencyRules:
  allowedVersions:
    "@atomic-ehr/ucum>typescript": "6"

# The tests call its `paginate` alone, which needs no web server.
packageExtensions:
  nestjs-paginate:
    peerDependenciesMeta:
      "@nestjs/swagger": { optional: true }
      express: { optional: true }
      fastify: { optional: true }
