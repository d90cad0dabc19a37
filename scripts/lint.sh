#!/usr/bin/env bash
# Formatting, lint and types; any warning fails. Run tests/run.sh first: clang-tidy reads how its
# builds compile each file.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh

require 'has clang-format' clang-format
require 'has clang-tidy' clang-tidy
require 'has_header lemon/matching.h' liblemon-dev
install_missing

files() { git ls-files --cached --others --exclude-standard -- "$@"; }

npx biome ci --error-on-warnings
npx tsc
files '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror

# clang-tidy counts the warnings that it hid in system headers, which is only noise.
tidy() { xargs -n1 -P"$(getconf _NPROCESSORS_ONLN)" "$@" 2> >(grep -v 'warnings\? generated' >&2); }
sysroot=$(em-config CACHE)/sysroot
files 'src/wasm/*.cpp' | tidy sh -c 'clang-tidy --quiet "$1" -- -std=c++20 -Isrc -fexceptions \
  --target=wasm32-unknown-emscripten --sysroot="$0" -isystem "$0/include/c++/v1" \
  -isystem "$0/include/compat"' "$sysroot"
files 'tests/bench/lemon_matching.cpp' | tidy sh -c 'clang-tidy --quiet "$0" -- -std=c++17'
files '*.cpp' ':!src/wasm' ':!tests/bench/lemon_matching.cpp' |
  tidy clang-tidy --quiet -p build/sanitized --extra-arg=-Wno-unknown-warning-option
