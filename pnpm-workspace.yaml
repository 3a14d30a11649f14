packages:
  - packages/*
  - examples/*
  - benchmarks
  - tests
  - tests/kit

# Every native binary that we use ships inside its package.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild

# recheck has a native binary, and JavaScript to fall back on. Its third backend needs Java.
ignoredOptionalDependencies:
  - recheck-jar
