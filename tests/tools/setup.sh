# Sourced by the run scripts, from the project's root. On Debian it gets what is missing, and never
# removes a package. Elsewhere it says what to install.

cores=$(getconf _NPROCESSORS_ONLN)
unpacked=$PWD/build/unpacked

# Debian's Python is the one that has its packages python3-*.
python_options=(-DPython3_FIND_STRATEGY=LOCATION)
[ ! -x /usr/bin/python3 ] || python_options+=(-DPython3_EXECUTABLE=/usr/bin/python3)

say() {
    echo "==> $*" >&2
}

# Compilers run faster with their heaps in huge pages. Not for benchmarks, as users lack it.
use_huge_pages() {
    export GLIBC_TUNABLES=${GLIBC_TUNABLES:-glibc.malloc.hugetlb=1:glibc.malloc.top_pad=67108864}
}

is_debian() {
    grep -qs '^ID=debian$' /etc/os-release && command -v apt-get >/dev/null
}

is_installed() {
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

apt_as_root() {
    local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 "$@")
    if [ "$(id -u)" = 0 ]; then
        "${command[@]}" >&2
    elif command -v sudo >/dev/null; then
        sudo "${command[@]}" >&2
    else
        say "There is no sudo here. As root, run: apt-get $*"
        return 1
    fi
}

refresh_package_lists() {
    [ -n "${lists_are_fresh:-}" ] || apt_as_root update || say "Going on with the package lists as they are."
    lists_are_fresh=yes
}

need_packages() {
    if ! is_debian; then
        say "This is not Debian, so nothing is installed for you. You need the equivalents of: $*"
        return
    fi
    local package missing=()
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    say "Installing ${missing[*]}"
    refresh_package_lists
    apt_as_root install -y --no-remove --no-install-recommends "${missing[@]}"
}

# Usage: unpack_packages FOLDER PACKAGE...   For packages that conflict with installed ones.
unpack_packages() {
    local folder=$1 archive
    shift
    [ ! -d "$folder" ] || return 0
    say "Unpacking $* into $folder; installed packages stay as they are"
    refresh_package_lists
    mkdir -p "$folder.partial"
    (cd "$folder.partial" && apt-get -qq -o APT::Sandbox::User="$(id -un)" download "$@")
    for archive in "$folder.partial"/*.deb; do
        dpkg -x "$archive" "$folder.partial"
        rm "$archive"
    done
    mv "$folder.partial" "$folder"
}

has_micromamba() {
    command -v micromamba >/dev/null && return
    say "There is no micromamba here, so what needs a package from conda-forge is skipped."
    return 1
}

# Usage: from_conda_forge PACKAGE VERSION [OPTION...]   Sets `programs` to the folder of its programs.
from_conda_forge() {
    programs=$unpacked/$1-$2/bin
    [ ! -d "${programs%/bin}" ] || return 0
    say "Installing $1 $2 into ${programs%/bin}"
    micromamba create --quiet --yes --prefix "${programs%/bin}" --override-channels -c conda-forge "$1=$2" "${@:3}"
}

# Usage: newest_from_conda_forge NAME PACKAGE...   Sets `libraries` to the folder that has them all. To move on to
# later releases, remove that folder.
newest_from_conda_forge() {
    libraries=$unpacked/newest-$1
    [ ! -d "$libraries" ] || return 0
    say "Installing the newest ${*:2} into $libraries"
    micromamba create --quiet --yes --prefix "$libraries" --override-channels -c conda-forge "${@:2}"
}

# Usage: find_inja [VERSION]   Sets `inja_options` for CMake. Debian has no inja, so without micromamba it stays empty.
find_inja() {
    inja_options=()
    has_micromamba || return 0
    from_conda_forge inja "${1:-3.3}" --no-deps
    inja_options=("-DSTUBBLE_INJA_INCLUDE=${programs%/bin}/include")
}

system_boost_version() {
    sed -n 's/^#define BOOST_VERSION //p' /usr/include/boost/version.hpp 2>/dev/null || true
}

# Sets boost_include, and boost_options for CMake.
need_boost() {
    boost_include=/usr/include
    boost_options=()
    local version
    version=$(system_boost_version)
    if [ "${version:-0}" -ge 108100 ]; then
        return
    elif ! is_debian; then
        say "You need the headers of Boost 1.81 or later."
    elif [ -n "$version" ] || ! need_packages libboost1.81-dev; then
        unpack_packages "$unpacked/boost" libboost1.81-dev
        boost_include=$unpacked/boost/usr/include
        boost_options=("-DBoost_INCLUDE_DIR=$boost_include" -DBoost_NO_BOOST_CMAKE=ON)
    fi
}

# Usage: configure FOLDER CMAKE_OPTION...
configure() {
    local folder=$1
    shift
    say "Configuring $folder"
    # Make would leave a core idle while the suites wait for the one whose precompiled header they share.
    local generator="Unix Makefiles"
    ! command -v ninja >/dev/null || generator=Ninja
    CMAKE_GENERATOR=${CMAKE_GENERATOR:-$generator} cmake -S . -B "$folder" --log-level=WARNING ${boost_options[@]+"${boost_options[@]}"} "$@" >/dev/null
}
