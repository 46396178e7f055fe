#!/usr/bin/env bash
# Installs just what the lock file in the current folder lists, with $MANAGER.
set -euo pipefail

release="$MANAGER $("$MANAGER" --version)"
# A build needs the devDependencies, which NODE_ENV=production would otherwise leave out.
case "$release" in
  npm*) install=(npm ci --include=dev) ;;
  pnpm*) install=(pnpm install --frozen-lockfile --prod=false) ;;
  'yarn 1.'*) install=(yarn install --frozen-lockfile --production=false) ;;
  # The build finds packages in node_modules, which Yarn's Plug'n'Play would not make.
  *) install=(env YARN_NODE_LINKER=node-modules yarn install --immutable) ;;
esac

"${install[@]}" && exit
cure='Check that the lock file agrees with package.json.'
if [ "$MANAGER" != npm ]; then
  cure+=" If another version wrote it, name that version as \"packageManager\" in package.json."
fi
echo "::error::$release could not install the site's packages. $cure"
exit 1
