# Publishes the manual with the reusable workflow beside this file. make.ts has its options.
name: Manual

on:
  push:
    branches: [main]
  pull_request:

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}

jobs:
  pages:
    uses: ./.github/workflows/pages.yml
    permissions:
      contents: read
      pages: write # to deploy
      id-token: write # to prove where the deployment comes from
    with:
      check-links: error
