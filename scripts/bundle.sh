#!/usr/bin/env bash
# Bundles web/ and the built WebAssembly module into dist/.
set -euo pipefail
cd "$(dirname "$0")/.."

rm -rf dist
for mode in site node; do npx vite build --mode $mode; done
chmod +x dist/cli.js
