#!/usr/bin/env bash
# npm's `prepare`. It builds for `npm pack`, and for an install of this package from a git URL or a
# folder. npm also runs it after installing this package's own dependencies, when it must not.
set -euo pipefail
cd "$(dirname "$0")/.."

# In this one case npm links to its temporary clone, which it then deletes.
if [[ -n ${_PACOTE_NO_PREPARE_:-} && ${npm_config_global:-} == true && ${npm_config_install_links:-} != true ]]; then
  echo 'To install tsp12 globally from git, add --install-links.' >&2
  exit 1
fi

started_in=$(cd "${INIT_CWD:-.}" && pwd -P)
if [[ $started_in/ == "$(pwd -P)"/* && ${npm_config_global:-} != true ]]; then
  case ${npm_command:-} in
    pack | publish | link | run | run-script) ;;
    *) exit 0 ;;
  esac
fi

# These describe the outer command, and would misdirect the build's own `npm ci`.
unset npm_config_global npm_config_prefix npm_config_location npm_config_dry_run
exec ./build-wasm.sh
