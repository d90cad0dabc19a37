#!/usr/bin/env bash
# Runs every test, first installing what is missing. Name parts to run only those:
#   native   Catch2, under ASan and UBSan
#   web      the WebAssembly engine and the CLI, and their agreement with the native build
#   browser  the page, in Chromium, Firefox and WebKit
#   package  the npm package and the C++ library, installed outside the checkout
# Or give one of these alone:
#   quick    types, Biome, and the native and web tests that are not listed below as slow
#   FILE     one file of tests, in tests/unit, tests/web or tests/browser
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh

slow_native='^(approx|bounds|colour|cycle_solver|exact|matching|path_solver|prover|reductions|tree_sweep)_test'
slow_web='**/{golden,certificates,check,cli,export,package,study,workers,exact,chapters,draw,slides,tidy}.test.ts'

# What picks the tests of a part, if not all of them are to run.
native_filter=()
web_filter=()
browser_filter=()
parts=${*:-native web browser package}
if [[ -f $parts ]]; then
  case $parts in
    *_test.cpp) native_filter=(-R "^$(basename "$parts" .cpp)") parts=native ;;
    *.test.ts) web_filter=("$parts") parts=web ;;
    *.spec.ts) browser_filter=("$parts") parts=browser ;;
  esac
elif [[ $parts == quick ]]; then
  native_filter=(-E "$slow_native") web_filter=(--maxWorkers=100% --exclude "$slow_web") parts='native web types'
fi
for part in $parts; do
  case $part in
    native | web | browser | package | types) ;;
    *)
      echo "not a part, or a file of tests: $part" >&2
      exit 2
      ;;
  esac
done
wanted() { [[ " $parts " == *" $1 "* ]]; }

require_native_tools
require nauty nauty has nauty-geng geng
if wanted browser; then
  require_chromium
  require_other_browsers
fi
install_missing

# The two builds run side by side, since each leaves a core idle while it links.
if [[ $parts != native ]]; then
  ./build-wasm.sh &
  wasm_build=$!
fi
# Of the web tests, only golden.test.ts compares with the native build.
if wanted native || { wanted web && [[ ${web_filter[*]:-golden} == *golden* ]]; }; then
  cmake -S . -B build/sanitized -G Ninja -DTSP12_TESTS=ON -DTSP12_SANITIZE=ON --log-level=WARNING
  cmake --build build/sanitized
fi
if [[ $parts != native ]]; then wait "$wasm_build"; fi
# The odd expansions below let bash 3.2 take an empty array.
if wanted native; then
  ctest --test-dir build/sanitized --output-on-failure --no-tests=error \
    -j "$(getconf _NPROCESSORS_ONLN)" ${native_filter[@]+"${native_filter[@]}"}
fi
# The installs take whatever processor time the other tests leave.
if wanted package; then
  nice -n 19 tests/package/run.sh >build/package.log 2>&1 &
  installs=$!
  trap 'kill "$installs" 2>/dev/null || true' EXIT
fi
if wanted types; then
  npx tsc
  npx biome ci --error-on-warnings
fi
if wanted web; then npx vitest run ${web_filter[@]+"${web_filter[@]}"}; fi
if wanted browser; then npx playwright test ${browser_filter[@]+"${browser_filter[@]}"}; fi
if wanted package; then
  status=0
  wait "$installs" || status=$?
  trap - EXIT
  cat build/package.log
  exit $status
fi
