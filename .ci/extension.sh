#!/usr/bin/env bash
# Packs the built extension, unpacks it where nothing is installed, and talks to the server in it.
set -euo pipefail
cd "$(dirname "$0")/.."

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

vsix=$(node tools/bundle/extension.mjs "$scratch")
cd apps/vscode
node - "$vsix" "$scratch" <<'SCRIPT'
const { mkdirSync, readFileSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const [vsix, folder] = process.argv.slice(2);
for (const [name, bytes] of Object.entries(require("fflate").unzipSync(readFileSync(vsix)))) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), bytes);
}
SCRIPT

cd "$scratch"
node --check extension/extension.cjs
node "$root/.ci/consumer/editor.js" node extension/server/server.cjs
echo "The extension's server works."
