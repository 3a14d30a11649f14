packages:
  - packages/*
  - examples/*
  - benchmarks
  - test-kit

# Every native binary that we use ships inside its package.
ignoredBuiltDependencies:
  - esbuild
