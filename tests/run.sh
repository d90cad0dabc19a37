#!/usr/bin/env bash
# Runs every test, first installing what is missing. Name parts to run only those:
#   native   Catch2, under ASan and UBSan
#   web      the WebAssembly engine and the CLI, and their agreement with the native build
#   browser  the page, in Chromium, Firefox and WebKit
#   package  the npm package and the C++ library, installed outside the checkout
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh

parts=" ${*:-native web browser package} "
for part in $parts; do
  case $part in
    native | web | browser | package) ;;
    *)
      echo "unknown part: $part" >&2
      exit 2
      ;;
  esac
done
wanted() { [[ $parts == *" $1 "* ]]; }

require_native_tools
require nauty nauty has nauty-geng geng
if wanted browser; then
  require_chromium
  require_other_browsers
fi
install_missing

if wanted native || wanted web; then
  cmake -S . -B build/sanitized -G Ninja -DTSP12_TESTS=ON -DTSP12_SANITIZE=ON --log-level=WARNING
  cmake --build build/sanitized
fi
if wanted native; then
  ctest --test-dir build/sanitized --output-on-failure -j "$(getconf _NPROCESSORS_ONLN)"
fi
if wanted web || wanted browser || wanted package; then ./build-wasm.sh; fi
# The installs take whatever processor time the other tests leave.
if wanted package; then
  nice -n 19 tests/package/run.sh >build/package.log 2>&1 &
  installs=$!
  trap 'kill "$installs" 2>/dev/null || true' EXIT
fi
if wanted web; then npx vitest run; fi
if wanted browser; then npx playwright test; fi
if wanted package; then
  status=0
  wait "$installs" || status=$?
  trap - EXIT
  cat build/package.log
  exit $status
fi
