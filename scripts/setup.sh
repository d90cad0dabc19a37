# Sourced by the build and test scripts: installs what is missing, or says what to install.

# require CHECK PACKAGE...: notes the Debian packages as missing unless the CHECK command passes.
missing_packages=()
require() {
  local check=$1
  shift
  eval "$check" >/dev/null 2>&1 || missing_packages+=("$@")
}

has() { command -v "$1"; }

# has_header FILE: whether the system's compiler, or Homebrew, has this header.
has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [[ -e $folder/$1 ]] && return
  done
  return 1
}

install_missing() {
  ((${#missing_packages[@]})) || return 0
  if ! has apt-get >/dev/null; then
    echo "Install these, named here as Debian names them, and run this again:" >&2
    printf '  %s\n' "${missing_packages[@]}" >&2
    exit 1
  fi
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing_packages[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing_packages[@]}" >&2
  missing_packages=()
}

install_node_packages() {
  if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number);
      process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)' 2>/dev/null; then
    echo "Install Node.js 20.19 or later (22.12 or later in the 22 series), with npm." >&2
    exit 1
  fi
  # A linked node_modules belongs to another checkout. No package here needs its install script,
  # and this package's own would start the build again.
  if [[ ! -L node_modules && ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    npm ci --ignore-scripts --include=dev >&2
  fi
}

require_native_tools() {
  require 'has c++' g++
  require 'has cmake' cmake
  require 'has ninja' ninja-build
  require 'has pkg-config' pkg-config
  require 'pkg-config --exists clp' coinor-libclp-dev
  require 'has_header zlib.h' zlib1g-dev # Clp links it, but its package does not ask for it
  require 'has_header catch2/catch.hpp' catch2
}

require_chromium() {
  require '[[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome' \
    chromium fonts-dejavu-core
}
