#!/usr/bin/env bash
# Runs a command beside three new PostgreSQL servers, which listen only on sockets in a private folder.
# The command finds them in POSTGRES_URL, POSTGRES_SHARD_1 and POSTGRES_SHARD_2. They are deleted when it ends.
set -euo pipefail

newest_server() {
  find /usr/lib/postgresql -name initdb 2>/dev/null | sort -V | tail -n 1 || true
}

if [[ -z $(newest_server) ]]; then
  as_root=$([[ $EUID == 0 ]] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y postgresql >/dev/null
fi
tools=$(dirname "$(newest_server)")

# PostgreSQL refuses to run as root.
as_owner() {
  if [[ $EUID == 0 ]]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

folder=$(as_owner mktemp -d /tmp/minigql-postgres-XXXXXX)
stop() {
  for data in "$folder"/*/; do as_owner "$tools/pg_ctl" -D "$data" -m immediate stop >/dev/null 2>&1 || true; done
  rm -rf "$folder"
}
trap stop EXIT

# A collation in which "a" comes before "B" shows any comparison that forgets to name its own.
start() {
  local data=$folder/$1
  as_owner "$tools/initdb" -D "$data" -U minigql -A trust -E UTF8 --locale=C.UTF-8 \
    --locale-provider=icu --icu-locale=en --no-sync >/dev/null
  as_owner "$tools/pg_ctl" -D "$data" -l "$data/log" -w start \
    -o "-k $data -c listen_addresses='' -c fsync=off -c max_wal_size=4GB" >/dev/null
  echo "postgres://minigql@localhost/postgres?host=$data"
}

POSTGRES_URL=$(start coordinator)
POSTGRES_SHARD_1=$(start shard-1)
POSTGRES_SHARD_2=$(start shard-2)
export POSTGRES_URL POSTGRES_SHARD_1 POSTGRES_SHARD_2
"$@"
