#!/usr/bin/env bash
# Repeats the figures of docs/speed.md, on generated files that it keeps. All parts take 4 GB of disk and ten minutes.
# Needs Debian's g++, libcolpack-dev and time.
#
#   benchmarks/large.sh [PART...]     sparse, names, growth, start-up, or a graph such as kron-20; by default the four
#
#   WORK=DIR      where files and builds are kept, instead of artifacts/large
#   CLI=DLL       the command to measure, instead of a fresh build
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."
work=${WORK:-artifacts/large}
mkdir -p "$work"
[ $# -gt 0 ] || set -- sparse names growth start-up

cli=${CLI:-artifacts/cli/HyColor.Cli.dll}
[ -n "${CLI:-}" ] || dotnet publish src/HyColor.Cli -c Release -o artifacts/cli >/dev/null

# keep FILE COMMAND...: writes what the command prints to the file, unless that is there.
keep() {
    local file=$work/$1
    shift
    [ ! -f "$file" ] || return 0
    "$@" >"$file.part"
    mv "$file.part" "$file"
    sync
}

graph() {
    dotnet build benchmarks/HyColor.Benchmarks -c Release -o "$work/tools" >/dev/null
    dotnet "$work/tools/HyColor.Benchmarks.dll" generate "${1%-*}" "${1#*-}" /dev/stdout
}

# The generator of Park and Miller, since each awk has a rand of its own.
random='function below(n) { state = (state + 1) * 48271 % 2147483647; return state % n }'

pairs() {
    awk -v name="$1" "$random"' BEGIN { print "source,target"
        for (row = 0; row < 5000000; row++) printf "%s%d,%s%d\n", name, 1 + below(1000000), name, 1 + below(1000000) }'
}

# 200,000 students in 500 programs, each with five of 60 exams that neighboring programs share.
enrolments() {
    awk "$random"' BEGIN { print "student,exam"
        for (row = 0; row < 1000000; row++) printf "student %d,exam %d\n", row / 5, int(row / 5) % 500 * 10 + below(60) }'
}

# measure RUNS COMMAND...: sets $seconds, $busy, $kilobytes and $output to those of the run with the median time.
measure() {
    local runs=$1 run TIMEFORMAT='%R %U %S' user system
    shift
    for ((run = 0; run < runs; run++)); do
        { time /usr/bin/time -f "%M $run" -o "$work/peak" "$@" >"$work/out.$run" 2>"$work/errors"; } 2>"$work/time" ||
            { cat "$work/errors" >&2 && exit 1; }
        paste -d ' ' "$work/time" "$work/peak"
    done | sort -n >"$work/runs"
    read -r seconds user system kilobytes run < <(sed -n "$(((runs + 1) / 2))p" "$work/runs")
    busy=$(calculate "$user + $system")
    output=$(<"$work/out.$run")
}

calculate() { awk "BEGIN { printf \"%.3f\", $1 }"; }

summary() { grep -oE "\"$1\": ?[0-9.]+" <<<"$output" | grep -oE '[0-9.]+$'; }

ratio() { printf '  %-52s %6.2f   aim: %s\n' "$1" "$(calculate "$2")" "$3"; }

# report FILE: measures the way to a first coloring, with the file in the cache, and sets $reading too.
report() {
    wc -l "$work/$1" >/dev/null
    measure 5 dotnet "$cli" solve "$work/$1" --time 0 --json --quiet
    reading=$(summary read)
    printf '%s: %s edges, %s colors, %.2f s, of which reading %.2f s; %d MB, allowed %d\n' \
        "$1" "$(summary edges)" "$(summary colors)" "$seconds" "$reading" $((kilobytes >> 10)) \
        $((150 + ((16 * $(summary edges) + 32 * $(summary vertices)) >> 20)))
}

report_graph() {
    keep "$1.mtx" graph "$1"
    report "$1.mtx"
}

sparse() {
    [ -f "$work/colpack" ] || g++ -O2 -fopenmp -o "$work/colpack" benchmarks/colpack.cpp -lColPack
    report_graph rgg-22
    local total=$seconds
    ratio 'processor time over wall time' "$busy / $total" 'at least 1.8 on two cores'
    measure 5 wc -l "$work/rgg-22.mtx"
    ratio "reading and building over wc -l ($seconds s)" "$reading / $seconds" 'at most 8'
    measure 1 "$work/colpack" "$work/rgg-22.mtx"
    ratio "ColPack ($seconds s, $((kilobytes >> 10)) MB) over HyColor" "$seconds / $total" 'at least 15'
}

names() {
    keep numbers.csv pairs ''
    keep names.csv pairs 'user '
    keep names.csv.gz gzip -c "$work/names.csv"
    keep enrolments.csv enrolments
    report numbers.csv
    local numbers=$seconds
    report names.csv
    ratio 'names over numbers' "$seconds / $numbers" 'at most 3'
    report names.csv.gz
    report enrolments.csv
}

growth() {
    report_graph kron-19
    local small=$seconds
    report_graph kron-22
    ratio 'kron 22 over kron 19' "$seconds / $small" 'at most 10'
}

for part in "$@"; do
    case $part in
        sparse) sparse ;;
        names) names ;;
        growth) growth ;;
        start-up) report_graph gnp-64 ;;
        *) report_graph "$part" ;;
    esac
done
