# shellcheck shell=bash
# shellcheck disable=SC2154  # The caller sets root.
# What each job needs on Debian 12 and 13, and how it is installed. Sourced by the other scripts.
# shellcheck disable=SC2034

tool_packages=(g++ cmake ninja-build libgmp-dev libecm-dev libboost-dev libcli11-dev libfmt-dev
  libtomlplusplus-dev nlohmann-json3-dev)
test_packages=(catch2 python3 git make pkg-config)
full_test_packages=(g++-11 g++-12 clang-14 clang-19 clang-22 libclang-rt-19-dev libc++-19-dev
  libc++abi-19-dev clang-format-19 clang-tidy-22 shellcheck mypy rustc iverilog valgrind dpkg-dev
  file groff-base gcc-arm-none-eabi libnewlib-arm-none-eabi libstdc++-arm-none-eabi-newlib
  qemu-system-arm qemu-user g++-i686-linux-gnu g++-aarch64-linux-gnu g++-s390x-linux-gnu
  g++-mingw-w64-x86-64-posix golang-go default-jdk-headless)
bench_packages=(libbenchmark-dev libflint-dev libntl-dev libpari-dev libssl-dev python3 g++-12 clang-14 clang-19)

# Installs those of the packages that are missing. It writes only to standard error.
need() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    [[ -d $root/build ]] ||
      echo "zmod: this is not Debian, so install your system's equivalents of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package; do
    # There is one status for each architecture.
    [[ $(dpkg-query -W -f ' ${db:Status-Status}' "$package" 2>/dev/null) == *' installed'* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  ((EUID == 0)) || as_root=(sudo)
  if ((EUID != 0)) && ! command -v sudo >/dev/null; then
    echo "zmod: there is no sudo, so run this as root first:" \
      "apt-get update && apt-get install ${missing[*]}" >&2
    return 2
  fi
  echo "zmod: installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null || {
    echo "zmod: apt-get failed. docs/install.md says which system each script needs." >&2
    return 2
  }
}

# configure PATH [CMake options]: runs CMake, unless it last succeeded there with the same options.
configure() {
  local folder=$1
  shift
  [[ -f $folder/build.ninja && -f $folder/options && $(<"$folder/options") == "$*" ]] && return
  rm -f "$folder/options"
  cmake -S "$root" -B "$folder" -G Ninja "$@" && echo "$*" >"$folder/options"
}

# build FOLDER TARGET [CMake options]: builds in build/FOLDER, and shows the log only on failure.
build() {
  local folder=$root/build/$1 target=$2 log
  shift 2
  [[ -f $folder/build.ninja ]] || echo "zmod: building in $folder; the first time takes a while" >&2
  mkdir -p "$folder"
  log=$(mktemp "$folder/log.XXXXXX")
  if ! {
    # Two runs at once, as in a pipe, must not build over each other.
    if command -v flock >/dev/null; then flock 9; fi
    configure "$folder" -DZMOD_BUILD_TOOL=ON -DZMOD_PRECOMPILE=ON -DCMAKE_CXX_FLAGS_RELEASE=-O2 "$@" && (
      # Sanitizers reserve terabytes of addresses in the programs that the build runs.
      [[ $folder == */sanitize ]] || ulimit -v 8000000 2>/dev/null || true
      cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)"
    )
  } >"$log" 2>&1 </dev/null 9>"$folder/lock"; then
    cat "$log" >&2
    rm "$log"
    return 2
  fi
  rm "$log"
}
