name: Stand-in for actions/checkout
description: Copies tsx-pages to `path`. act does the checkout of the site's own repository itself.
inputs:
  path:
    description: Where to put the copy.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        TARGET: ${{ inputs.path }}
      run: cp -R "$STAND_IN_KIT" "${TARGET:?This stand-in checks out only tsx-pages, into a folder of its own.}"
