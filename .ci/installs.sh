#!/usr/bin/env bash
# Installs the product outside the checkout, in each way that a user can, and uses it there.
# The git installs take the last commit, not the working tree.
set -euo pipefail
cd "$(dirname "$0")/.."

root=$PWD
version=$(node -p 'require("./package.json").version')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true

fail() {
  echo "$1" >&2
  exit 1
}

enter_new_project() {
  cp -R "$root/.ci/consumer" "$scratch/$1"
  cd "$scratch/$1"
}

try_command() {
  local minigql=$1
  [[ $("$minigql" --version) == *"$version"* ]] || fail "--version does not print $version"
  for picture in graph.svg graph.png graph.pdf; do
    "$minigql" run cities.q --draw "$picture" >table.txt
  done
  grep -q "Wrocław" table.txt || fail "the table lacks its row"
  grep -q "Wrocław" graph.svg || fail "the drawing lacks its node"
  [[ $(head -c 4 graph.png | tail -c 3) == PNG ]] || fail "graph.png is not a PNG file"
  [[ $(head -c 4 graph.pdf) == %PDF ]] || fail "graph.pdf is not a PDF file"
  node workbench.js "$minigql"
  node editor.js "$minigql" lsp --stdio
}

try_library() {
  "$root/node_modules/.bin/tsc"
  node library.js
}

try_product() {
  local name=$1 source=$2
  echo "== From $name, into a project"
  enter_new_project "$name-local"
  npm install "$source"
  try_command node_modules/.bin/minigql
  try_library

  echo "== From $name, globally"
  enter_new_project "$name-global"
  npm install --global --prefix "$PWD/prefix" "$source"
  try_command prefix/bin/minigql
}

fenced_block() {
  awk -v fence="\`\`\`$1" '$0 == fence { inside = 1; next } inside && $0 == "```" { exit } inside' "$2"
}

try_stage() {
  echo "== The parser alone, from its tarballs"
  cd "$root"
  node_modules/.bin/pnpm --filter "@minigql/parser..." pack --pack-destination "$scratch/stage-tarballs" >/dev/null
  enter_new_project stage
  npm install "$scratch"/stage-tarballs/*.tgz
  local readme=node_modules/@minigql/parser/README.md
  fenced_block js "$readme" >example.js
  [[ -s example.js ]] || fail "the parser's README has no example"
  node example.js | diff <(fenced_block text "$readme") -
}

npm pack --silent --pack-destination "$scratch" >/dev/null
try_product tarball "$scratch/minigql-$version.tgz"
try_product git "git+file://$root#$(git -C "$root" rev-parse HEAD)"
try_stage
echo "Every install works."
