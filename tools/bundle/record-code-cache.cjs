// Preloaded before the launcher: saves all that V8 has compiled by the end of the run.
const { writeFileSync } = require("node:fs");

process.on("exit", () => {
  const { script, cacheFile } = require(process.argv[1]);
  writeFileSync(cacheFile, script.createCachedData());
});
