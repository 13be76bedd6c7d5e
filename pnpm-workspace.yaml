packages: ["packages/*", "apps/*", tools]
ignoredBuiltDependencies: ["@parcel/watcher", "@swc/core", esbuild, unrs-resolver]
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@jest/globals"
  - "@swc/core"
  - "@swc/jest"
  - "@types/node"
  - esbuild
  - fast-check
  - jest
  - pnpm
  - turbo
  - typescript
