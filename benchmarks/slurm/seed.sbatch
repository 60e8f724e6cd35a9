#!/bin/bash
# One seed of a search per task of a Slurm array. best.sbatch then picks the winners. `hycolor` must be on the path.
#
#   sbatch --array=1-N seed.sbatch FOLDER GRAPH [options of solve]
#
# A task saves what it has once a minute, or as --save-every says, so a kill loses little. One that is requeued or
# submitted again goes on from its own coloring, in place of any --start.
#
#SBATCH --job-name=hycolor-seed
#SBATCH --cpus-per-task=2
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

folder=${1:?Name a folder for the results}
graph=${2:?Name the graph}
shift 2
run=$folder/seed-${SLURM_ARRAY_TASK_ID:?Submit this with --array}
mkdir -p "$folder"

# hycolor takes each flag once, so the two that have a value here are taken out of the caller's options.
options=()
start=
interval=60
while (($# > 0)); do
    case $1 in
        --start) start=${2:?--start needs a file} && shift ;;
        --start=*) start=${1#*=} ;;
        --save-every) interval=${2:?--save-every needs seconds} && shift ;;
        --save-every=*) interval=${1#*=} ;;
        *) options+=("$1") ;;
    esac
    shift
done
[[ ! -f $run.csv ]] || start=$run.csv

# A search finds its bound afresh, and its first certificate must not replace a better one from before.
if [[ -f $run.json ]]; then
    attempt=1
    while [[ -f $run-attempt-$attempt.json ]]; do
        attempt=$((attempt + 1))
    done
    mv "$run.json" "$run-attempt-$attempt.json"
fi

exec hycolor solve "$graph" ${options[@]+"${options[@]}"} ${start:+--start "$start"} --save-every "$interval" \
    --seed "$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-2}" \
    -o "$run.csv" --certificate "$run.json" --json >"$run.summary"
