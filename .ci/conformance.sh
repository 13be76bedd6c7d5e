#!/usr/bin/env bash
# Runs the black-box suites on the built product. They hold other people's data, so they live beside the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."

suites=../shared
command=$(node -p 'require("./package.json").bin.minigql')
library=$(node -p 'require("./package.json").exports["."].default')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

echo "== Language cases"
node "$suites/checks/cases.mjs" minigql-core minigql-routes minigql-full cypher-pitfalls files mykey pg opra rpq --verbose

echo "== openCypher TCK"
node "$suites/checks/tck.mjs" --verbose

echo "== The movie graph"
node "$command" run "$suites/data/graphs/movies.cypher" --save "$scratch/movies.json" >/dev/null
size=$(node -p 'const { nodes, edges } = require(process.argv[1]); `${nodes.length} nodes, ${edges.length} edges`' \
  "$scratch/movies.json")
diff <(echo "171 nodes, 253 edges") <(echo "$size")
echo "$size"

echo "== Benchmark answers"
# Exits with 1 if any query fails, times out or disagrees with the reference engine.
TMPDIR=$scratch node "$suites/bench/compare.mjs" --product "$library" --engines floor --scale 0.1
