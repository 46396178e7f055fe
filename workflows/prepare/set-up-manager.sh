#!/usr/bin/env bash
# Puts $MANAGER on the PATH of the later steps, and outputs the folder that holds its downloads.
# It runs in the lock file's folder. $MANAGER_VERSION is empty where package.json pins a version.
set -euo pipefail

export_to_job() {
  export "$1=$2"
  echo "$1=$2" >> "$GITHUB_ENV"
}

if [ "$MANAGER" != npm ]; then
  # All of this stays in the job's own folder, so a self-hosted runner is left as it was.
  home=$RUNNER_TEMP/tsx-pages-corepack
  mkdir -p "$home/bin"
  export_to_job COREPACK_HOME "$home/managers"
  # A folder above may pin another manager, and Corepack would then refuse to run this one.
  export_to_job COREPACK_ENABLE_STRICT 0
  export_to_job COREPACK_ENABLE_AUTO_PIN 0

  corepack=corepack
  # Node 25 and later come without Corepack.
  if ! command -v corepack > /dev/null; then
    npm install --prefix "$home" --no-audit --no-fund corepack@0
    corepack=$home/node_modules/.bin/corepack
  fi
  if [ -n "$MANAGER_VERSION" ]; then "$corepack" install --global "$MANAGER@$MANAGER_VERSION"; fi
  "$corepack" enable --install-directory "$home/bin"
  echo "$home/bin" >> "$GITHUB_PATH"
  PATH=$(cd "$home/bin" && pwd):$PATH
fi

version=$("$MANAGER" --version)
case "$MANAGER $version" in
  npm*) downloads=$(npm config get cache) ;;
  pnpm*) downloads=$(pnpm store path --silent) ;;
  'yarn 1.'*) downloads=$(yarn --silent cache dir) ;;
  *) downloads=$(yarn config get cacheFolder) ;;
esac
echo "downloads=$downloads" >> "$GITHUB_OUTPUT"
