#!/usr/bin/env bash
# What the scripts in this folder share.

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

step() {
  printf '\n== %s (at %d s)\n' "$1" "$SECONDS"
}
