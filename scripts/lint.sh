#!/usr/bin/env bash
# Formatting, lint and types; any warning fails. Run tests/run.sh first: clang-tidy reads how its
# builds compile each file, and tsc reads the types that they export.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh

# Homebrew keeps llvm's commands off the PATH.
if has brew; then PATH=$PATH:$(brew --prefix llvm)/bin; fi
require clang-format clang-format has clang-format
require clang-tidy llvm has clang-tidy
require shellcheck shellcheck has shellcheck
require_lemon
require_cadical
install_missing

files() { git ls-files --cached --others --exclude-standard -- "$@"; }

npx biome ci --error-on-warnings
npx tsc
files '*.sh' .ci/run | xargs shellcheck --external-sources
files '.github/workflows/*' | xargs node scripts/lint-workflows.mjs
files '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror

# tidy ARGUMENT...: lints the files named on standard input, without the count of the warnings that
# it hid in system headers. A template's body is parsed only if the file uses it, which spares most of
# the standard library's.
tidy() {
  xargs -P"$(getconf _NPROCESSORS_ONLN)" -I{} clang-tidy --quiet \
    --extra-arg=-fdelayed-template-parsing {} "$@" \
    2> >(grep -Ev 'warnings? generated' >&2)
}
sysroot=$(em-config CACHE)/sysroot
files 'src/wasm/*.cpp' | tidy -- -std=c++20 -Isrc -fno-exceptions --target=wasm32-unknown-emscripten \
  --sysroot="$sysroot" -isystem "$sysroot/include/c++/v1" -isystem "$sysroot/include/compat"
files 'tests/bench/*.cpp' | tidy -- -std=c++17
files 'tests/fuzz/*.cpp' 'tests/package/*.cpp' | tidy -- -std=c++20 -Isrc -Iinclude
files '*.cpp' ':!src/wasm' ':!tests/bench' ':!tests/fuzz' ':!tests/package' |
  tidy -p build/sanitized --extra-arg=-Wno-unknown-warning-option
