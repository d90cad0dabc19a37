#!/usr/bin/env bash
# Bundles web/ and the built WebAssembly module into dist/.
set -euo pipefail
cd "$(dirname "$0")/.."

rm -rf dist build/bundled-packages.txt
for mode in single site browser node; do node_modules/.bin/vite build --mode $mode >&2; done
# The Share panel downloads it from there.
cp dist/tsp12.html dist/site/
chmod +x dist/cli.js
