packages:
  - packages/*
  - examples/*
  - benchmarks
  - compatibility
  - packaging
  - properties
  - test-kit

# Every native binary that we use ships inside its package.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
