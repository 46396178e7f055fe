name: Stand-in for actions/setup-node
description: Leaves Node as it is.
inputs:
  node-version:
    description: The version that the real action would set up.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        VERSION: ${{ inputs.node-version }}
      run: echo "Would set up Node $VERSION"
