#!/bin/bash
# One shard of an experiment per task of a Slurm array. Submit it again to resume.
#
#   sbatch [--array=1-N] array.sbatch PROGRAM RESULTS_FOLDER GRAPHS [options of run]
#
# PROGRAM is the published HyColor.Experiments.dll. To resume some tasks only, keep N in the variable SHARDS:
#
#   SHARDS=50 sbatch --array=7,31 array.sbatch ...
#
#SBATCH --job-name=hycolor
#SBATCH --array=1-50
#SBATCH --cpus-per-task=1
#SBATCH --mem=16G
#SBATCH --time=04:00:00
set -euo pipefail

program=${1:?Name HyColor.Experiments.dll}
results=${2:?Name a folder for the results}
shift 2
task=$SLURM_ARRAY_TASK_ID
shards=${SHARDS:-$SLURM_ARRAY_TASK_MAX}
exec dotnet "$program" run "$@" --shard "$task/$shards" --results "$results/shard-$task-of-$shards.jsonl"
