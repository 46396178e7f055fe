name: Stand-in for actions/setup-node
description: Leaves Node as it is, and checks what the real action would need for its cache.
inputs:
  cache:
    description: The package manager.
  cache-dependency-path:
    description: The lock file.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        MANAGER: ${{ inputs.cache }}
        LOCK_FILE: ${{ inputs.cache-dependency-path }}
      run: |
        if [ -n "$MANAGER" ]; then "$MANAGER" --version; fi
        if [ -n "$LOCK_FILE" ]; then ls "$LOCK_FILE"; fi
