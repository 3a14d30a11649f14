packages:
  - packages/*
  - examples/*
  - benchmarks
  - compatibility
  - test-kit

# Every native binary that we use ships inside its package.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
