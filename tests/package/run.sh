#!/usr/bin/env bash
# Installs the working tree outside the checkout, as its users do, and uses it there.
#   tarball  npm pack of the dist/ that is already built
#   git      npm install from a git URL, which builds everything
#   cmake    FetchContent and find_package, each without and with COIN-OR
# With no argument, all three.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Unoptimised code installs in the same way, and compiles in half the time.
export CMAKE_BUILD_TYPE=None TSP12_LTO=OFF
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
export npm_config_prefer_offline=true npm_config_audit=false npm_config_fund=false

quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }; }

# What a commit of everything in the working tree would hold.
repository=$work/tsp12
git init -q -b main "$repository"
git -C "$root" ls-files -z --cached --others --exclude-standard |
  while IFS= read -r -d '' file; do [[ ! -e $root/$file ]] || printf '%s\0' "$file"; done |
  tar -C "$root" --null -T - -cf - | tar -C "$repository" -xf -
git -C "$repository" add -A
git -C "$repository" -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false \
  commit -qm 'The working tree'

# install_and_use PROJECT PACKAGE
install_and_use() (
  mkdir "$work/$1" && cd "$work/$1"
  echo '{ "private": true }' >package.json
  quietly npm install "$2"
  cp "$root"/tests/package/user.* .
  node user.mjs
  "$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2022 user.mts
)

test_tarball() {
  cp -R "$repository" "$work/built"
  cp -R "$root/dist" "$work/built/dist"
  # npm must start the build, whose work is already done here. The git install does it for real.
  printf '#!/bin/sh\ntouch "%s"\n' "$work/was-built" >"$work/built/build-wasm.sh"
  cd "$work/built"
  rm package-lock.json
  npm pkg delete devDependencies
  quietly npm install
  [[ ! -e $work/was-built ]] || { echo 'npm install in a checkout built it' >&2; exit 1; }
  quietly npm pack --pack-destination "$work"
  [[ -e $work/was-built ]] || { echo 'npm pack did not build' >&2; exit 1; }
  install_and_use from-tarball "$work"/tsp12-*.tgz
}

test_git() { install_and_use from-git "git+file://$repository"; }

# consume BUILD COIN OPTION...
consume() {
  quietly cmake -S "$root/tests/package/consumer" -B "$work/$1" -G Ninja "${@:3}"
  quietly cmake --build "$work/$1"
  [[ $("$work/$1/consumer") == "$2" ]] || { echo "$1 failed with COIN-OR $2" >&2; exit 1; }
}

# The fetched build is also the one installed, so that the library is compiled only once.
test_cmake() {
  local coin
  for coin in OFF ON; do
    if [[ $coin == ON ]] && ! pkg-config --exists clp; then
      echo 'skipped the installs with COIN-OR, which is absent'
      return
    fi
    consume fetched $coin -DTSP12_REPOSITORY="$repository" -DTSP12_COIN=$coin -DTSP12_INSTALL=ON
    quietly cmake --install "$work/fetched" --prefix "$work/installed"
    diff -r "$root/include" "$work/installed/include"
    mv "$work/installed" "$work/moved-$coin"
    consume found-$coin $coin -DCMAKE_PREFIX_PATH="$work/moved-$coin"
  done
}

[[ $# -gt 0 ]] || set -- tarball cmake git
for part in "$@"; do
  SECONDS=0
  "test_$part"
  echo "ok: $part ($SECONDS s)"
done
