# shellcheck shell=bash
# Sourced by the build and test scripts: installs what is missing, or says what to install.
# Every script must run in macOS's bash 3.2, with BSD tools.

case $(uname -s) in
  MINGW* | MSYS* | CYGWIN*)
    echo 'On Windows, build under WSL, or install the tarball that "npm pack" makes elsewhere.' >&2
    exit 1
    ;;
esac

# require DEBIAN HOMEBREW CHECK...: notes the packages as missing unless the CHECK command passes.
# Each is a list of names; HOMEBREW is empty for what only Linux needs.
missing_debian=''
missing_homebrew=''
require() {
  local debian=$1 homebrew=$2
  shift 2
  if "$@" >/dev/null 2>&1; then return; fi
  missing_debian+=" $debian"
  missing_homebrew+=${homebrew:+ $homebrew}
}

# has NAME...: whether one of them is a command.
has() {
  local name
  for name in "$@"; do
    if command -v "$name" >/dev/null; then return; fi
  done
  return 1
}

# has_header FILE...: whether the system's compiler, or Homebrew, has one of these headers.
has_header() {
  local folder file
  for folder in /usr /usr/local "${HOMEBREW_PREFIX:-/opt/homebrew}" \
    "$(xcrun --show-sdk-path 2>/dev/null)/usr"; do
    for file in "$@"; do
      if [[ -e $folder/include/$file ]]; then return; fi
    done
  done
  return 1
}

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

install_missing() {
  [[ -n $missing_debian ]] || return 0
  if ! has apt-get; then
    if [[ $(uname -s) == Darwin ]]; then
      printf 'Install what is missing, and run this again:\n  brew install%s\n' "$missing_homebrew"
    else
      printf 'Install these, as Debian names them, and run this again:\n %s\n' "$missing_debian"
    fi >&2
    exit 1
  fi
  echo "Installing$missing_debian" >&2
  as_root apt-get update -qq >&2
  # shellcheck disable=SC2086 # a list of names
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing_debian >&2
  missing_debian=''
}

install_node_packages() {
  if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number);
      process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)' 2>/dev/null; then
    echo "Install Node.js 20.19 or later (22.12 or later in the 22 series), with npm." >&2
    echo "Homebrew calls it node." >&2
    exit 1
  fi
  # A linked node_modules belongs to another checkout. No package here needs its install script,
  # and this package's own would start the build again.
  if [[ ! -L node_modules && ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    npm ci --ignore-scripts --include=dev >&2
  fi
}

require_build_tools() {
  require cmake cmake has cmake
  require ninja-build ninja has ninja
}

require_native_tools() {
  require_build_tools
  require g++ llvm has c++
  require pkg-config pkgconf has pkg-config
  require coinor-libclp-dev clp pkg-config --exists clp
  require zlib1g-dev zlib has_header zlib.h # Clp links it, but its package does not ask for it
  require catch2 catch2 has_header catch2/catch.hpp catch2/catch_all.hpp
}

# Homebrew has no formula for it.
require_lemon() {
  require liblemon-dev '' has_header lemon/matching.h
  if [[ $(uname -s) == Darwin ]] && ! has_header lemon/matching.h; then
    echo "Build and install COIN-OR's LEMON 1.3 graph library, and run this again." >&2
    exit 1
  fi
}

require_cadical() {
  require libcadical-dev cadical has_header cadical.hpp
}

require_graphviz() {
  require graphviz graphviz has neato
}

# tests/browser/browsers.mjs looks in the same places.
require_chromium() {
  # Where apt can install it, the headless shell is preferred: tests/browser/browsers.mjs says why.
  local chromium=chromium
  if has apt-get; then chromium='chromium-headless-shell'; fi
  require 'chromium-headless-shell fonts-dejavu-core' google-chrome has "${CHROMIUM:-$chromium}" \
    chromium-browser google-chrome '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
}

require_other_browsers() {
  require firefox-esr firefox has "${FIREFOX:-firefox-esr}" firefox \
    /Applications/Firefox.app/Contents/MacOS/firefox
  [[ $(uname -s) == Linux ]] || return 0
  require webkit2gtk-driver '' has WebKitWebDriver
  require xvfb '' has xvfb-run
  require xauth '' has xauth
}
