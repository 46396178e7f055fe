# Pushing a tag such as v1.2.3 releases it. "Releasing" in docs/workflows.md has what to set up first.
name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions: {}

concurrency:
  group: release

jobs:
  # Among them, that dist/ is what the source builds.
  checks:
    name: Checks
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  manifest:
    name: Check package.json
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Check that it names this version and this repository
        run: node scripts/check-release.mjs

  publish:
    name: Publish to npm
    needs: [checks, manifest]
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: read
      id-token: write # to publish with provenance, and without a stored token
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm publish --provenance --access public

  tag:
    name: Move the major tag
    # Not on publish: sites need only the tag, and npm cannot trust us before the package exists.
    needs: [checks, manifest]
    runs-on: ubuntu-latest
    permissions:
      contents: write # to move the tag
    steps:
      - name: Point the major tag at this commit
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major=${GITHUB_REF_NAME%%.*}
          git=repos/$GITHUB_REPOSITORY/git
          if gh api --silent "$git/ref/tags/$major"; then
            gh api --silent --method PATCH "$git/refs/tags/$major" -f sha="$GITHUB_SHA" -F force=true
          else
            gh api --silent "$git/refs" -f ref="refs/tags/$major" -f sha="$GITHUB_SHA"
          fi
