# An action and not a script, so that it runs on a self-hosted runner that has no Node of its own.
name: Inspect a tsx-pages site
description: Sets the site's variables, fetches the history that it needs, and says what to install.

inputs:
  path:
    description: The project's folder.
  source:
    description: The source folder, if the caller named one.
  fetch-depth:
    description: The depth of the checkout, if the caller chose one.
  lfs:
    description: Whether the checkout has the files that Git LFS stores.
  needs-base:
    description: Whether the build is compared with a pull request's base.
  env:
    description: Variables, as `KEY=value` lines.
  secret-env:
    description: The same, with values to hide in the log.
  token:
    description: To fetch the history with. It is not stored.

outputs:
  manager:
    description: '`npm`, `pnpm` or `yarn`. Empty if there is nothing to install.'
  version:
    description: The manager's version, as the lock file shows it. Empty for npm, or if one is pinned.
  folder:
    description: The lock file's folder.
  lock-hash:
    description: The SHA-256 of the lock file.

runs:
  using: node24
  main: main.mjs
