name: Stand-in for actions/checkout
description: Copies tsx-pages to `path`. act does the checkout of the site's own repository itself.
inputs:
  path:
    description: Where to put the copy.
  sparse-checkout:
    description: Patterns of the files to keep.
  sparse-checkout-cone-mode:
    description: Only `false` is supported.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        TARGET: ${{ inputs.path }}
        PATTERNS: ${{ inputs.sparse-checkout }}
      run: |
        cp -R "$STAND_IN_KIT" "${TARGET:?This stand-in checks out only tsx-pages, into a folder of its own.}"
        [ -n "$PATTERNS" ] || exit 0
        cd "$TARGET"
        git init -q
        git -c core.compression=0 add --force .
        git -c user.name=act -c user.email=act@localhost -c commit.gpgsign=false commit -qm 'The kit'
        git sparse-checkout set --no-cone --stdin <<< "$PATTERNS"
