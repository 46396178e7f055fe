# Generated from workflows/check.yml by `npm run dist`: GitHub calls only real files in this folder.
# Builds a site, fails on broken links, and leaves the site as a download. See docs/workflows.md.
name: Check

on:
  workflow_call:
    inputs:
      path:
        description: The project's folder, relative to the repository.
        type: string
        default: .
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
        description: What a broken internal link does, `warn`, `error` or `off`.
        type: string
        default: error
      verify:
        description: Whether to compare the cached result with a clean build.
        type: boolean
        default: false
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
    runs-on: ubuntu-latest
    outputs:
      artifact-name: ${{ steps.build.outputs.artifact-name }}
    permissions:
      contents: read
      pages: read # to ask for the site's address
    steps:
      - name: Check out the site
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Check out tsx-pages at this workflow's commit
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .tsx-pages-kit
          # Only what runs, so that the site's own linter or test runner does not find our sources.
          sparse-checkout: |
            /action.yml
            /dist/
            !/dist/template/
            !/dist/types/
            /workflows/prepare/
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - name: Set variables and install packages
        uses: ./.tsx-pages-kit/workflows/prepare
        with:
          path: ${{ inputs.path }}
          env: ${{ inputs.env }}
          secret-env: ${{ secrets.env }}
      - name: Build
        id: build
        uses: ./.tsx-pages-kit
        with:
          path: ${{ inputs.path }}
          out: ${{ inputs.out }}
          targets: ${{ inputs.targets }}
          base-url: ${{ inputs.base-url }}
          cache: ${{ inputs.cache }}
          cache-key: ${{ inputs.cache-key }}
          retention-days: ${{ inputs.retention-days }}
          exclude: ${{ inputs.exclude }}
          check-links: ${{ inputs.check-links }}
          verify: ${{ inputs.verify }}
          # A re-run keeps the earlier attempt's artifact, so each attempt has a name of its own.
          artifact-name: ${{ inputs.artifact-name }}-${{ github.run_attempt }}
