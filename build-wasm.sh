#!/usr/bin/env bash
# Builds dist/site/, dist/tsp12.html and dist/cli.js, first installing what is missing.
#   --serve        then serves the page on this machine
#   --dev          serves the page from its sources instead, and reloads it as they change
#   --module-only  stops after the WebAssembly module
# TSP12_LTO=OFF links faster and runs slower.
set -euo pipefail
cd "$(dirname "$0")"
source scripts/setup.sh

mode=${1:-}
case $#:$mode in
  0: | 1:--serve | 1:--dev | 1:--module-only) ;;
  *)
    echo "usage: $0 [--serve | --dev | --module-only]" >&2
    exit 2
    ;;
esac

require emscripten emscripten has em++
require_build_tools
install_missing
install_node_packages

# Debian's Emscripten needs Debian's copy of acorn, which another Node.js does not look for.
if acorn=$(dpkg -L node-acorn 2>/dev/null | grep '/nodejs/acorn$'); then
  export NODE_PATH=${acorn%/acorn}${NODE_PATH:+:$NODE_PATH}
fi

mkdir -p build
emcmake cmake -S . -B build/wasm -G Ninja -DTSP12_LTO="${TSP12_LTO:-ON}" >build/wasm.log 2>&1 ||
  { cat build/wasm.log >&2; exit 1; }
cmake --build build/wasm >&2
node scripts/export-tables.mjs
[[ $mode == --module-only ]] && exit
[[ $mode == --dev ]] && exec node_modules/.bin/vite --mode site --logLevel info

scripts/bundle.sh
[[ $mode != --serve ]] || exec node dist/cli.js serve
