# The steps that pages.yml and check.yml take before each build. It is not for use on its own.
name: Prepare a tsx-pages build
description: Sets the site's variables, fetches the history that it needs, and installs its packages.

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
  node-version:
    description: The version of Node to set up, if the caller chose one.
  env:
    description: Variables, as `KEY=value` lines.
  secret-env:
    description: The same, with values to hide in the log.

runs:
  using: composite
  steps:
    - name: Set variables and see what the site needs
      id: site
      uses: ./.git/tsx-pages-kit/workflows/prepare/inspect
      with:
        path: ${{ inputs.path }}
        source: ${{ inputs.source }}
        fetch-depth: ${{ inputs.fetch-depth }}
        lfs: ${{ inputs.lfs }}
        needs-base: ${{ inputs.needs-base }}
        env: ${{ inputs.env }}
        secret-env: ${{ inputs.secret-env }}
        token: ${{ github.token }}

    - name: Set up Node
      if: steps.site.outputs.manager || inputs.node-version
      uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
      with:
        # Node 24 is what runs the Action, so native add-ons are built for it.
        node-version: ${{ inputs.node-version || 24 }}
        # Its cache asks pnpm for the store at the repository's root, which may pin another manager.
        package-manager-cache: false

    - name: Set up the package manager
      id: manager
      if: steps.site.outputs.manager
      shell: bash
      working-directory: ${{ steps.site.outputs.folder }}
      env:
        MANAGER: ${{ steps.site.outputs.manager }}
        MANAGER_VERSION: ${{ steps.site.outputs.version }}
      run: bash "$GITHUB_ACTION_PATH/set-up-manager.sh"

    - name: Cache the downloads
      if: steps.site.outputs.manager
      uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
      with:
        path: ${{ steps.manager.outputs.downloads }}
        key: tsx-pages-packages-${{ runner.os }}-${{ runner.arch }}-${{ steps.site.outputs.lock-hash }}

    - name: Install packages
      if: steps.site.outputs.manager
      shell: bash
      working-directory: ${{ steps.site.outputs.folder }}
      env:
        MANAGER: ${{ steps.site.outputs.manager }}
      run: bash "$GITHUB_ACTION_PATH/install.sh"
