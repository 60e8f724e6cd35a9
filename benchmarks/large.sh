#!/usr/bin/env bash
# Times file to first coloring against ColPack and `wc -l`, on generated graphs that it keeps in artifacts/large.
# Needs Debian's g++, libcolpack-dev and time.
#
#   benchmarks/large.sh [GRAPH...]     for example rgg-22 kron-20, which is the default
#   COLPACK=no benchmarks/large.sh     leaves out ColPack, which takes minutes
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."
work=artifacts/large
mkdir -p $work
[ $# -gt 0 ] || set -- rgg-22 kron-20

dotnet publish src/HyColor.Cli -c Release -o artifacts/cli >/dev/null
dotnet build benchmarks/HyColor.Benchmarks -c Release -o $work/tools >/dev/null
[ "${COLPACK:-}" = no ] || g++ -O2 -fopenmp -o $work/colpack benchmarks/colpack.cpp -lColPack

# Runs a command, keeps its output in $work/out, and sets $seconds and $kilobytes.
measure() {
    /usr/bin/time -f '%e %M' -o $work/time "$@" >$work/out
    read -r seconds kilobytes <$work/time
}

summary() { grep -oE "\"$1\": ?[0-9.]+" $work/out | grep -oE '[0-9.]+$'; }

for graph in "$@"; do
    file=$work/$graph.mtx
    if [ ! -f "$file" ]; then
        dotnet $work/tools/HyColor.Benchmarks.dll generate "${graph%-*}" "${graph#*-}" "$file.part"
        mv "$file.part" "$file"
        sync
    fi
    wc -l "$file" >/dev/null # Every program finds the file in the cache.
    measure wc -l "$file"
    lines=$seconds

    measure dotnet artifacts/cli/HyColor.Cli.dll solve "$file" --time 0 --json --quiet
    total=$seconds
    coloring=$(awk "BEGIN { print $(summary toBest) - $(summary read) }")
    awk "BEGIN { printf \"$graph: $(summary edges) edges\n\"
        printf \"  hycolor  $(summary colors) colors, $total s, %d MB (allowed: %d); reading %.2f s, coloring %.2f s\n\",
            $kilobytes / 1024, (16 * $(summary edges) + 32 * $(summary vertices)) / 2^20 + 150, $(summary read), $coloring
        printf \"  wc -l    $lines s\n\" }"

    [ "${COLPACK:-}" != no ] || continue
    measure $work/colpack "$file"
    read -r colors reading ordering < <(tail -n 1 $work/out)
    awk "BEGIN { printf \"  ColPack  $colors colors, $seconds s, %d MB; reading $reading s, coloring $ordering s\n\", $kilobytes / 1024
        printf \"  ratio    %.1f from the file, %.1f for the coloring alone\n\", $seconds / $total, $ordering / $coloring }"
done
