#!/usr/bin/env node
// Starts the bundled command from its V8 code cache. If the cache is missing, or V8 rejects it because
// another version of Node made it, the source is compiled as usual.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const filename = join(__dirname, "program.js");
const cacheFile = join(__dirname, "program.cache");

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache() });
module.exports = { script, cacheFile };
script.runInThisContext()(require, pathToFileURL(filename).href);
