#!/usr/bin/env bash
# Installs a build into an empty prefix, runs an example there, and builds a program on the core.
# Usage: check.sh BUILD_FOLDER [CMake options for that program, such as -DJOINTLIFE_GIT=URL]
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cmake --install "$1" --prefix "$scratch/prefix" >/dev/null
cmake -S "$(dirname "$0")" -B "$scratch/build" -G Ninja -DCMAKE_PREFIX_PATH="$scratch/prefix" "${@:2}"
cmake --build "$scratch/build" --parallel "$(nproc)"
example=$scratch/prefix/share/jointlife/examples/double-shear-dfr.jlife
"$scratch/prefix/bin/jointlife-cli" run "$example" >/dev/null
# The published rating of the first specimen type.
[[ $("$scratch/build/life" "$example" "Estimate 01") == "60.37 MPa" ]]
