#!/bin/bash
# Of the runs of seed.sbatch, keeps the best coloring as best.csv and the highest bound as best.json. Each is the best
# that `hycolor verify` confirms, and the two may come from different seeds.
#
#   sbatch --dependency=afterany:ARRAY best.sbatch FOLDER GRAPH [options of verify]
#
# Colorings rank as in the search: by what is given up, colors, moves, spacing and then spread. A task that was killed
# has files and no summary, so the measures come from `verify`. Only the spread comes from the summary.
#
#SBATCH --job-name=hycolor-best
set -euo pipefail
shopt -s nullglob
export LC_ALL=C

folder=${1:?Name the folder of the results}
graph=${2:?Name the graph}
shift 2
options=("$@")

verify() {
    hycolor verify "$graph" "$@" ${options[@]+"${options[@]}"} --quiet </dev/null
}

# number KEY JSON: prints the number under a key, or 0. A quote within a text is escaped, so no text passes for a key.
number() {
    local pattern="[{ ]\"$1\": *([0-9][-+.0-9eE]*)"
    if [[ $2 =~ $pattern ]]; then echo "${BASH_REMATCH[1]}"; else echo 0; fi
}

# spread COLORING: prints the heaviest class less the lightest, or "inf" for a run that did not finish.
spread() {
    local file=${1%.csv}.summary summary
    if [[ -s $file ]]; then
        summary=$(<"$file")
        awk -v most="$(number max "$summary")" -v least="$(number min "$summary")" \
            'BEGIN { printf "%.17g\n", most - least }'
    else
        echo inf
    fi
}

# Under --keep, and under --spacing with the colors given, their number is a limit and no goal.
goals=(clashes leftOut colors moved spacingCost)
if [[ " $* " == *" --keep"* || (" $* " == *" --spacing"* && " $* " =~ \ --(colors|classes|palette)) ]]; then
    goals=(clashes leftOut none moved spacingCost)
fi

# Prints the colorings that verify accepts, best first.
ranked_colorings() {
    local file verdict key
    for file in "$folder"/seed-*.csv; do
        if ! verdict=$(verify "$file" --json); then
            echo "verify does not accept $file." >&2
            continue
        fi
        for key in "${goals[@]}"; do
            printf '%s\t' "$(number "$key" "$verdict")"
        done
        printf '%s\t%s\n' "$(spread "$file")" "$file"
    done | sort -k1,1g -k2,2g -k3,3g -k4,4g -k5,5g -k6,6g | cut -f7-
}

# Prints the certificates, the highest claim first. A proof takes long to check, so none is checked yet.
ranked_certificates() {
    local file
    for file in "$folder"/seed-*.json; do
        printf '%s\t%s\n' "$(number lowerBound "$(<"$file")")" "$file"
    done | sort -k1,1rn | cut -f2-
}

# keep EXTENSION [FLAG]: copies the first of the files on standard input that verify confirms.
keep() {
    local file
    while IFS= read -r file; do
        if verify ${2:+"$2"} "$file"; then
            cp "$file" "$folder/best.$1"
            echo "Kept $file as $folder/best.$1."
            return
        fi
    done
    echo "No run in $folder has a .$1 file that verify confirms." >&2
    return 1
}

keep csv < <(ranked_colorings)
keep json --certificate < <(ranked_certificates)
