# Fails a pull request that breaks a link, and leaves its site as a download. Copy to .github/workflows/.
name: Check the site

on: pull_request

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    name: Check
    uses: OWNER/tsx-pages/.github/workflows/check.yml@v1
    permissions:
      contents: read
      pages: read # to ask for the site's address
