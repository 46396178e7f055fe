# Builds a site, fails on broken links, and leaves the site as a download. See docs/workflows.md.
name: Check

on:
  workflow_call:
    inputs:
      path:
        description: The project's folder, relative to the repository.
        type: string
        default: .
      source:
        description: A folder of existing Markdown, relative to `path`, or `auto` to look for one.
        type: string
      out:
        description: The output folder, relative to `path`.
        type: string
        default: _site
      targets:
        description: What to build. Empty builds the default targets.
        type: string
      base-url:
        description: The site's address. Empty asks the Pages API.
        type: string
      cache:
        description: Whether to use the build's cache.
        type: boolean
        default: true
      cache-key:
        description: One more part of the cache's key.
        type: string
      artifact-name:
        description: The artifact's name, to which the run's attempt is added.
        type: string
        default: site
      retention-days:
        description: How many days the artifact is kept.
        type: number
        default: 7
      exclude:
        description: Globs of files to leave out of the artifact, one a line.
        type: string
      check-links:
        description: What a broken internal link does, `warn`, `error` or `off`. With `new`, it is an error only if a pull request's base did not have it.
        type: string
        default: error
      compare:
        description: Whether a pull request's job summary says what it does to the site.
        type: boolean
        default: true
      verify:
        description: Whether to compare the cached result with a clean build.
        type: boolean
        default: false
      fetch-depth:
        description: How many commits to check out, or 0 for all. Empty fetches what the site needs.
        type: string
      submodules:
        description: Whether to check out submodules, `true`, `false` or `recursive`.
        type: string
        default: 'false'
      lfs:
        description: Whether to check out the files that Git LFS stores.
        type: boolean
        default: false
      runs-on:
        description: The runner's label, or a JSON list of labels.
        type: string
        default: ubuntu-latest
      node-version:
        description: The Node that installs packages and that commands find. Empty is 24 if there are packages, and else the runner's.
        type: string
      env:
        description: Variables for the site's code, as `KEY=value` lines.
        type: string
    secrets:
      env:
        description: Secret variables for the site's code, as `KEY=value` lines.
    outputs:
      artifact-name:
        description: The name of the uploaded artifact.
        value: ${{ jobs.check.outputs.artifact-name }}

permissions: {}

jobs:
  check:
    name: Build and check
    runs-on: ${{ startsWith(inputs.runs-on, '[') && fromJSON(inputs.runs-on) || inputs.runs-on }}
    outputs:
      artifact-name: ${{ steps.build.outputs.artifact-name }}
    permissions:
      contents: read
      pages: read # to ask for the site's address
    steps:
      - name: Check out the site
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          # Empty means 1. "Prepare the build" then fetches what else the site needs.
          fetch-depth: ${{ inputs.fetch-depth }}
          submodules: ${{ inputs.submodules }}
          lfs: ${{ inputs.lfs }}
          persist-credentials: false
      - name: Check out tsx-pages at this workflow's commit
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          # An action must be in the workspace. In .git, the site's linters and tests do not see it.
          path: .git/tsx-pages-kit
          sparse-checkout: |
            /action.yml
            /dist/
            !/dist/template/
            !/dist/types/
            /workflows/prepare/
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - name: Prepare the build
        uses: ./.git/tsx-pages-kit/workflows/prepare
        with:
          path: ${{ inputs.path }}
          source: ${{ inputs.source }}
          fetch-depth: ${{ inputs.fetch-depth }}
          lfs: ${{ inputs.lfs }}
          needs-base: ${{ inputs.compare || inputs.check-links == 'new' }}
          node-version: ${{ inputs.node-version }}
          env: ${{ inputs.env }}
          secret-env: ${{ secrets.env }}
      - name: Build
        id: build
        uses: ./.git/tsx-pages-kit
        with:
          path: ${{ inputs.path }}
          source: ${{ inputs.source }}
          out: ${{ inputs.out }}
          targets: ${{ inputs.targets }}
          base-url: ${{ inputs.base-url }}
          cache: ${{ inputs.cache }}
          cache-key: ${{ inputs.cache-key }}
          retention-days: ${{ inputs.retention-days }}
          exclude: ${{ inputs.exclude }}
          check-links: ${{ inputs.check-links }}
          compare: ${{ inputs.compare }}
          verify: ${{ inputs.verify }}
          # A re-run keeps the earlier attempt's artifact, so each attempt has a name of its own.
          artifact-name: ${{ inputs.artifact-name }}-${{ github.run_attempt }}
          preview-name: ${{ inputs.artifact-name }}-preview-${{ github.run_attempt }}
