#!/usr/bin/env bash
# Builds what is shipped, the native build and the peers, then prints every benchmark as Markdown.
#     tests/bench/run.sh [peer million growth traps ladder exact challenge ablation refutations
#                         certificates study page phone layout]
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/setup.sh

require_native_tools
require_chromium
require_lemon
require_cadical
require_graphviz
install_missing

./build-wasm.sh
cmake -S . -B build/native -G Ninja -DTSP12_TESTS=ON --log-level=WARNING >&2
cmake --build build/native --target native_solve lemon_matching leave_out refutations >&2
exec node tests/bench/run.mjs "$@"
