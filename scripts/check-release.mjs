// Stops a release whose package.json does not name the pushed tag and this repository. The second
// is where the starters and `init` send each new site for its workflow.
import { readJson } from './bundle/files.mjs'
import { repositoryName } from './repository.mjs'

const { GITHUB_REF_NAME: tag, GITHUB_REPOSITORY: repository } = process.env
const { version } = readJson('package.json')

function fail(message) {
  console.log(`::error file=package.json::${message}`)
  process.exitCode = 1
}

if (tag !== `v${version}`) fail(`The tag is ${tag}, but the version is ${version}.`)
if (repository !== repositoryName) {
  fail(
    `This is ${repository}, but package.json names ${repositoryName}. ` +
      `Run "npm run set-repository ${repository}", commit the result, and tag that commit.`,
  )
}
