# The steps that pages.yml and check.yml take before each build. It is not for use on its own.
name: Prepare a tsx-pages build
description: Sets the site's variables, and installs its packages if it has a lock file.

inputs:
  path:
    description: The project's folder.
  env:
    description: Variables, as `KEY=value` lines.
  secret-env:
    description: The same, with values to hide in the log.

runs:
  using: composite
  steps:
    - name: Set variables and look for a lock file
      id: site
      shell: bash
      env:
        SITE_PATH: ${{ inputs.path }}
        SITE_ENV: ${{ inputs.env }}
        SITE_SECRET_ENV: ${{ inputs.secret-env }}
      run: node "$GITHUB_ACTION_PATH/prepare.mjs"

    # setup-node asks the package manager where its cache is, so pnpm and Yarn have to be there before it does.
    - name: Set up Node for Corepack
      if: steps.site.outputs.manager == 'pnpm' || steps.site.outputs.manager == 'yarn'
      uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
      with:
        node-version: 24
        package-manager-cache: false
    - name: Enable Corepack
      if: steps.site.outputs.manager == 'pnpm' || steps.site.outputs.manager == 'yarn'
      shell: bash
      working-directory: ${{ steps.site.outputs.folder }}
      env:
        MANAGER: ${{ steps.site.outputs.manager }}
      # setup-node asks pnpm at the repository's root, where another version would name another store.
      run: |
        corepack enable
        if [ "$MANAGER" = pnpm ]; then corepack install --global "pnpm@$(pnpm --version)"; fi

    # Node 24 is what runs the Action, so native add-ons are built for it.
    - name: Set up Node and the package cache
      if: steps.site.outputs.manager
      uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
      with:
        node-version: 24
        cache: ${{ steps.site.outputs.manager }}
        cache-dependency-path: ${{ steps.site.outputs.lock-file }}
    - name: Install packages
      if: steps.site.outputs.manager
      shell: bash
      working-directory: ${{ steps.site.outputs.folder }}
      env:
        MANAGER: ${{ steps.site.outputs.manager }}
        # The build finds packages in node_modules, which Yarn's Plug'n'Play would not make.
        YARN_NODE_LINKER: node-modules
      run: |
        case "$MANAGER $("$MANAGER" --version)" in
          npm*) npm ci ;;
          pnpm* | 'yarn 1.'*) "$MANAGER" install --frozen-lockfile ;;
          *) yarn install --immutable ;;
        esac
