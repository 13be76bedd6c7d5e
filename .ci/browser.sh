#!/usr/bin/env bash
# Tests the built workbench in Chromium: the one that CHROMIUM names, the one on the PATH, or else Debian's.
# Arguments go to jest.
set -euo pipefail
cd "$(dirname "$0")/../apps/web"

if [[ -z ${CHROMIUM:-} ]] && ! command -v chromium >/dev/null; then
  echo "Installing Debian's chromium."
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $EUID == 0 ]] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq --no-install-recommends chromium fonts-dejavu-core >/dev/null
fi

node ../../tools/testing/jest.js --runInBand --testMatch="<rootDir>/browser/*.test.ts" --testTimeout=300000 "$@"
