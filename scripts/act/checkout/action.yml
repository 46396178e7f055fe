name: Stand-in for actions/checkout
description: >-
  With a `path`, copies tsx-pages there. With none, fetches the site's last commit from its folder.
  act does that checkout itself, by copying the working files, unless it has --no-skip-checkout.
inputs:
  path:
    description: Where to put the copy of tsx-pages.
  sparse-checkout:
    description: Patterns of the files of tsx-pages to keep.
  sparse-checkout-cone-mode:
    description: Only `false` is supported.
  fetch-depth:
    description: How many of the site's commits to fetch, or 0 for all. Empty is 1.
  submodules:
    description: '`true` or `recursive` checks out submodules too.'
runs:
  using: composite
  steps:
    - name: Copy tsx-pages
      if: inputs.path
      shell: bash
      env:
        TARGET: ${{ inputs.path }}
        PATTERNS: ${{ inputs.sparse-checkout }}
      run: |
        mkdir -p "$(dirname "$TARGET")"
        cp -R "$STAND_IN_KIT" "$TARGET"
        [ -n "$PATTERNS" ] || exit 0
        cd "$TARGET"
        git init -q
        git -c core.compression=0 add --force .
        git -c user.name=act -c user.email=act@localhost -c commit.gpgsign=false commit -qm 'The kit'
        git sparse-checkout set --no-cone --stdin <<< "$PATTERNS"
    - name: Fetch the site
      if: ${{ !inputs.path }}
      shell: bash
      env:
        DEPTH: ${{ inputs.fetch-depth || 1 }}
        SUBMODULES: ${{ inputs.submodules }}
      run: |
        limit=()
        if [ "$DEPTH" != 0 ]; then limit=("--depth=$DEPTH"); fi
        git init -q
        git remote add origin "file://$STAND_IN_SITE"
        git config remote.origin.uploadpack 'git -c uploadpack.allowFilter=true upload-pack'
        git fetch -q "${limit[@]}" origin HEAD
        git checkout -q FETCH_HEAD
        update=(git -c protocol.file.allow=always submodule update --init "${limit[@]}")
        case "$SUBMODULES" in
          true) "${update[@]}" ;;
          recursive) "${update[@]}" --recursive ;;
        esac
