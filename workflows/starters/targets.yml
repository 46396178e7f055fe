# A make.ts with its own rules: the target `test` must pass, and the target `docs` writes build/docs/.
# Copy to .github/workflows/, and under Settings > Pages set Source to "GitHub Actions".
name: Site

on:
  push:
    branches: [main]
  pull_request:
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
      targets: test docs
      out: build/docs
      env: |
        DOCS_CHANNEL=stable
