name: Stand-in for actions/deploy-pages
description: Downloads the artifact, checks it by the rules of Pages, and unpacks it into a local folder.
inputs:
  artifact_name:
    description: The artifact to deploy.
    default: github-pages
outputs:
  page_url:
    description: The site's address.
runs:
  using: node24
  main: deploy.mjs
