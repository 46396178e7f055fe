import { readJson } from './bundle/files.mjs'

/** As a workflow names it: the owner, a slash and the name. */
export const repositoryName = /([^/]+\/[^/]+?)(\.git)?$/.exec(
  readJson('package.json').repository.url,
)[1]
