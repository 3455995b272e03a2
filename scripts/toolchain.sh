# shellcheck shell=bash
# Installs what a build needs and puts it on PATH. Sourced by ./run; every step skips what is there.

TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown
# Outside the checkout, so that a fresh clone on the same machine reuses the tools.
TOOLS="${HURB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/hurb}"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  have apt-get || fail "please install these with your package manager, then run again: $*"
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "Installing Debian packages: ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

wasm_library_dir() { echo "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib"; }
have_wasm_target() { have rustc && compgen -G "$(wasm_library_dir)/libstd-*.rlib" >/dev/null; }

rustup_adds_wasm_target() {
  have rustup || return 1
  say "Adding the $WASM_TARGET target with rustup"
  # Behind a firewall the download can hang instead of failing.
  if have timeout; then timeout 90 rustup target add "$WASM_TARGET"; else rustup target add "$WASM_TARGET"; fi
}

# Debian ships the standard library's source, so the wasm target can be compiled locally.
use_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm gcc libc6-dev
  local llvm tool
  llvm=$(/usr/bin/rustc -Vv | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  # Cargo looks for subcommands in its own bin folder first, unless PATH gives that folder a place.
  PATH="$TOOLS/debian-rust:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  hash -r
  if ! have_wasm_target || [ "$(cat "$TOOLS/debian-rust/built-for" 2>/dev/null)" != "$(rustc -V)" ]; then
    build_wasm_standard_library
  fi
}

build_wasm_standard_library() {
  say "Compiling the wasm standard library into $(wasm_library_dir)"
  local scratch
  scratch=$(mktemp -d)
  cargo new --quiet --lib --vcs none "$scratch/empty"
  (
    cd "$scratch/empty" || exit
    CARGO_TARGET_DIR=target RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
      cargo build --release -Zbuild-std=std,panic_abort --target "$WASM_TARGET"
    cd "target/$WASM_TARGET/release/deps" || exit
    rm -f libempty-*
    as_root rm -rf "$(wasm_library_dir)"
    as_root mkdir -p "$(wasm_library_dir)"
    as_root cp ./*.rlib ./*.rmeta "$(wasm_library_dir)"
  )
  rm -rf "$scratch"
  rustc -V >"$TOOLS/debian-rust/built-for"
}

ensure_rust() {
  [ "${HURB_RUST:-}" != debian ] && have_wasm_target && return 0
  if [ "${HURB_RUST:-}" = debian ] || [ -e "$TOOLS/debian-rust/built-for" ] || ! rustup_adds_wasm_target; then
    have apt-get || fail "install Rust with rustup, then: rustup target add $WASM_TARGET"
    use_debian_rust
  fi
}

# Unoptimised, because these tools take far longer to compile than to run.
cargo_install() {
  say "Compiling $1 into $TOOLS (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --force --root "$TOOLS" "$@"
}

ensure_cargo_tools() {
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  PATH="$TOOLS/bin:$PATH"
  [ "$(trunk --version 2>/dev/null)" = "trunk $TRUNK_VERSION" ] ||
    cargo_install trunk --version "$TRUNK_VERSION" --locked
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $bindgen_version" ] ||
    cargo_install wasm-bindgen-cli --version "$bindgen_version"
}

ensure_node_packages() {
  have npm || apt_install nodejs npm
  if ! cmp -s package-lock.json node_modules/.installed-from; then
    say "Installing the npm packages in package-lock.json"
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-from
  fi
  PATH="$PWD/node_modules/.bin:$PATH"
}

ensure_build_tools() {
  ensure_rust
  ensure_cargo_tools
  ensure_node_packages
  cargo fetch --locked --quiet
}

# Puts the packages of a requirements file, in an environment of their own, on PATH.
ensure_python_packages() {
  local environment="$TOOLS/python-$2"
  if ! cmp -s "$1" "$environment/installed-from"; then
    say "Installing the Python packages in $1 into $environment"
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
    python3 -m venv "$environment"
    "$environment/bin/pip" install --quiet -r "$1"
    cp "$1" "$environment/installed-from"
  fi
  PATH="$environment/bin:$PATH"
}

ensure_test_tools() {
  ensure_python_packages scripts/requirements.txt lint
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
  have shellcheck || apt_install shellcheck
  if [ -z "${HURB_CHROMIUM:-}" ]; then
    have chromium || have chromium-browser || have google-chrome || apt_install chromium fonts-liberation
    HURB_CHROMIUM=$(command -v chromium || command -v chromium-browser || command -v google-chrome)
  fi
  export HURB_CHROMIUM
}
