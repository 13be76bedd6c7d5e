#!/usr/bin/env bash
# Tests the built product on the servers that postgres.sh has started.
set -euo pipefail
cd "$(dirname "$0")/.."

minigql() { node "$(node -p 'require("./package.json").bin.minigql')" "$@"; }
bench=../shared/bench
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

(cd packages/database && node ../../tools/testing/jest.js --runInBand --testMatch="<rootDir>/server/*.test.ts" --testTimeout=300000)

reads=$(node -p 'require(process.argv[1]).filter((query) => !query.check).map(({ name }) => name).join()' "$PWD/$bench/queries.json")
check_answers() {
  # Exits with 1 if any query fails, times out or disagrees with the reference engine.
  TMPDIR=$scratch node "$bench/compare.mjs" --product .ci/on-postgres.mjs --engines floor --only "$reads" --scale 0.02
}

echo "== Benchmark answers on one server"
minigql shard "$POSTGRES_URL" --on none
check_answers

echo "== Benchmark answers on two shards"
minigql shard "$POSTGRES_URL" --on "$POSTGRES_SHARD_1" --on "$POSTGRES_SHARD_2"
check_answers

# Both shards must get SQL that matches the pattern.
expect_pushed() {
  minigql explain --db "$POSTGRES_URL" --dialect cypher -e "$2" | tee "$scratch/plan"
  [[ $(grep -c "Remote SQL: .*$1" "$scratch/plan") == 2 ]]
}

echo "== Work on the shards"
expect_pushed "WHERE.*age" "MATCH (p:Person) WHERE p.age >= 30 RETURN p.gender, count(*)"
expect_pushed "INNER JOIN" "MATCH (p:Person)-[f:Follows]->() WHERE p.age > 70 RETURN p.name, f.since"
expect_pushed "INNER JOIN.*GROUP BY" "MATCH (p:Person)-[:Follows]->() WHERE p.age > 30 RETURN p.id, count(*)"

echo "== The command"
minigql convert fixtures/flights "$POSTGRES_URL"
minigql convert "$POSTGRES_URL" "$scratch/there.json"
minigql convert fixtures/flights "$scratch/here.json"
cmp "$scratch/here.json" "$scratch/there.json"
diff <(minigql run fixtures/routes.q --graph fixtures/flights) <(minigql run fixtures/routes.q --db "$POSTGRES_URL")
minigql explain fixtures/routes.q --db "$POSTGRES_URL" --stage sql | grep -F -- '-- $1 = "ALD"'
