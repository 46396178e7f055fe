name: tsx-pages
description: Build a static site from TSX and Markdown, redo only what changed, and upload it for GitHub Pages.

branding:
  icon: book-open
  color: blue

inputs:
  path:
    description: The project's folder, relative to the repository.
    default: .
  source:
    description: A folder of existing Markdown, relative to `path`, or `auto` to look for one. It wins over `site.source`.
  out:
    description: The output folder, relative to `path`.
    default: _site
  targets:
    description: What to build, one a line, or separated by spaces on a single line. Empty builds the default targets.
  base-url:
    description: The site's address. Empty asks the Pages API, with `token`.
  token:
    description: Used to ask the Pages API, and for nothing else. It is removed from the environment of the project's code.
    default: ${{ github.token }}
  cache:
    description: Whether to restore and save the build's cache.
    default: 'true'
  cache-key:
    description: One more part of the cache's key. Change it to start afresh, or to keep two builds of one folder apart.
  upload:
    description: Whether to upload the artifact.
    default: 'true'
  artifact-name:
    description: The name of the Pages artifact.
    default: github-pages
  preview-name:
    description: The name of a second artifact, a plain zip of the site for a person to open. Empty uploads none.
  retention-days:
    description: How many days the artifact is kept.
    default: '1'
  exclude:
    description: Globs of files to leave out of the artifact, one a line, relative to `out`. A leading `!` keeps a file.
  check-links:
    description: What a broken internal link does, `warn`, `error` or `off`. With `new`, it is an error only if a pull request's base did not have it.
    default: warn
  compare:
    description: Whether a pull request's job summary says what it does to the site, against its base commit.
    default: 'false'
  verify:
    description: Whether to compare the cached result with a clean build, and fail if they differ.
    default: 'false'
  shard:
    description: '`I/N` builds one part of the pages, and uploads that part in place of the site.'
  merge-shards:
    description: '`N` takes in the parts that this run uploaded, then builds as usual.'

outputs:
  artifact-id:
    description: The ID of the uploaded artifact. Empty if there is none.
  artifact-name:
    description: Its name, for the `artifact_name` input of actions/deploy-pages. Empty if there is none.
  out:
    description: The output folder, as an absolute path.
  base-url:
    description: The address that the site was built for.
  cache-hit:
    description: '`true` if a cache was restored, else `false`.'
  built:
    description: How many pages were rendered and rules run.
  restored:
    description: How many targets were taken from the cache.
  site-hash:
    description: The SHA-256 of `artifact.tar`, uploaded or not. It changes only when the site does. Empty for a shard.

runs:
  using: node24
  main: dist/action.js
