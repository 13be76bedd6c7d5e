// Preloaded before the launcher: adds all that V8 has compiled by the end of the run to the scripts' caches.
const { writeFileSync } = require("node:fs");

process.on("exit", () => {
  for (const { script, cacheFile } of require(process.argv[1]).loaded.values()) {
    writeFileSync(cacheFile, script.createCachedData());
  }
});
