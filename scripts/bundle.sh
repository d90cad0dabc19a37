#!/usr/bin/env bash
# Bundles web/ and the built WebAssembly module into dist/.
set -euo pipefail
cd "$(dirname "$0")/.."

rm -rf dist build/bundled-packages.txt
bundle() { node_modules/.bin/vite build --mode "$1" >&2; }
bundle single
bundle poster
node build/poster/main.js
for mode in site browser node; do bundle $mode; done
# The Share panel downloads it from there.
cp dist/tsp12.html dist/site/
chmod +x dist/cli.js
