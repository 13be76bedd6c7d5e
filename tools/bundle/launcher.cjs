#!/usr/bin/env node
// Runs the command's scripts, each from its V8 code cache. If a cache is missing, or V8 rejects it because
// another version of Node made it, the source is compiled as usual.
const { closeSync, fstatSync, openSync, readSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

/** The scripts' `import.meta`. Making the first URL is slow, and few runs need it. */
const meta = {
  get url() {
    return require("node:url").pathToFileURL(__filename).href;
  },
};
/** @type {Map<string, { script: Script, cacheFile: string, exports: object }>} */
const loaded = new Map();
/** Touching fresh memory costs more than reading, so all files pass through one buffer. */
let buffer = Buffer.alloc(0);

/**
 * A file's bytes, which last until the next call.
 * @param {string} file
 */
function read(file) {
  const descriptor = openSync(file, "r");
  try {
    const { size } = fstatSync(descriptor);
    // A script's cache is read next, and is up to twice as large.
    if (size > buffer.length) buffer = Buffer.allocUnsafeSlow(2 * size);
    let length = 0;
    for (let count = -1; count !== 0 && length < size; length += count) {
      count = readSync(descriptor, buffer, length, size - length, length);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** @param {string} file */
function readCache(file) {
  try {
    return read(file);
  } catch {
    return undefined;
  }
}

/** @param {string} filename */
function run(filename) {
  const cacheFile = `${filename.slice(0, -".js".length)}.cache`;
  const script = new Script(read(filename).toString("latin1"), { filename, cachedData: readCache(cacheFile) });
  const module = { exports: {} };
  script.runInThisContext()(load, module, meta);
  // esbuild exports through getters, which would slow hot loops. No export changes once its script has run.
  return { script, cacheFile, exports: { __esModule: true, ...module.exports } };
}

/**
 * The scripts' `require`. They name each other by relative paths.
 * @param {string} id
 */
function load(id) {
  if (!id.startsWith("./")) return require(id);
  const script = loaded.get(id) ?? run(join(__dirname, id));
  loaded.set(id, script);
  return script.exports;
}

module.exports = { loaded };
load("./program.js");
