#!/usr/bin/env bash
# Installs what is missing, builds, and then opens the window, runs the tests or stops.
set -euo pipefail
caller=$PWD
cd "$(dirname "$0")"

core_packages=(
    g++ cmake ninja-build ccache
    libboost-dev libeigen3-dev libfmt-dev nlohmann-json3-dev libcli11-dev libspectra-dev libfftw3-dev
    libtbb-dev libsuitesparse-dev libopenblas-pthread-dev libxlsxwriter-dev libzip-dev libpugixml-dev
    libmuparser-dev libmatio-dev libsndfile1-dev libhwy-dev libxxhash-dev
)
build_packages=(
    "${core_packages[@]}"
    qt6-base-dev qt6-qpa-plugins qt6-svg-dev libqcustomplot-dev libgl-dev fonts-inter
    fonts-wqy-microhei qt6-translations-l10n libvtk9-dev libgl1-mesa-dri
    libgtest-dev libgmock-dev libbenchmark-dev
)
test_packages=(xvfb xauth calculix-ccx poppler-utils python3 locales qt6-l10n-tools libreoffice-writer)
lint_packages=(clang-format-19 clang-22 clang-tidy-22)

install() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. Install your system's equivalents of: $*" >&2
        return
    fi
    local missing=() as_root=() package
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Ask an administrator to run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq || echo "The package lists could not all be updated." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

whole=ON

# Ninja's default runs more compilers than there are cores, and each can take a gigabyte.
build() {
    cmake --preset default --log-level=WARNING "-DJOINTLIFE_GUI=$whole" "-DJOINTLIFE_TESTS=$whole"
    cmake --build --preset default --parallel "$(nproc)" "$@"
}

case ${1-} in
build)
    install "${build_packages[@]}"
    build --target jointlife jointlife-cli
    ;;
test)
    install "${build_packages[@]}" "${test_packages[@]}"
    build
    # On a screen of their own the window's tests cannot lose the keyboard to another program.
    screen=()
    if command -v xvfb-run >/dev/null; then
        screen=(xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24 -noreset" env QT_QPA_PLATFORM=xcb)
    fi
    "${screen[@]}" ctest --preset default --parallel "$(nproc)" "${@:2}"
    ;;
lint)
    install "${build_packages[@]}" "${lint_packages[@]}"
    find core widgets app tests \( -name '*.cpp' -o -name '*.h' \) -print0 |
        xargs -0 clang-format-19 --dry-run --Werror
    cmake --preset lint --log-level=WARNING
    cmake --build build/lint --parallel "$(nproc)" --target tidy -- -k 0
    ;;
benchmark)
    install "${build_packages[@]}" calculix-ccx
    build --target jointlife-benchmarks
    build/bin/jointlife-benchmarks "${@:2}"
    ;;
package)
    install "${build_packages[@]}" dpkg-dev file
    build --target jointlife jointlife-cli
    cpack --config build/CPackConfig.cmake
    ;;
"" | *.jlife)
    root=$PWD
    if [[ -n ${DISPLAY-}${WAYLAND_DISPLAY-} ]]; then
        install "${build_packages[@]}"
        build --target jointlife jointlife-cli
        cd "$caller"
        exec "$root/build/bin/jointlife" "$@"
    fi
    install "${core_packages[@]}"
    whole=OFF build --target jointlife-cli
    cd "$caller"
    echo "There is no display, so here are the results as text."
    exec "$root/build/bin/jointlife-cli" run "${1:-$root/resources/examples/bolted-plate.jlife}"
    ;;
*)
    echo "Usage: ./run.sh [PROJECT.jlife | build | test | lint | benchmark | package]" >&2
    exit 2
    ;;
esac
