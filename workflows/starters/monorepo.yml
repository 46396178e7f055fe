# A site in the folder website/. Packages come from the nearest lock file at or above it.
# Copy to .github/workflows/, and under Settings > Pages set Source to "GitHub Actions".
name: Site

on:
  push:
    branches: [main]
    paths: [website/**, '*lock*', npm-shrinkwrap.json, .github/workflows/**]
  pull_request:
    paths: [website/**, '*lock*', npm-shrinkwrap.json, .github/workflows/**]
  workflow_dispatch:

permissions: {}

# One run at a time for each branch, so that an older commit is never deployed over a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}

jobs:
  pages:
    name: Pages
    uses: OWNER/tsx-pages/.github/workflows/pages.yml@v1
    permissions:
      contents: read
      pages: write # to deploy
      id-token: write # to prove where the deployment comes from
    with:
      path: website
