name: Stand-in for actions/cache
description: Keeps nothing, and checks that the real action would have a path and a key.
inputs:
  path:
    description: What to keep.
  key:
    description: The key to keep it under.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        FOLDER: ${{ inputs.path }}
        KEY: ${{ inputs.key }}
      run: echo "Would keep ${FOLDER:?} as ${KEY:?}"
