// Sets the site's variables for the later steps, fetches the history that the site needs, and says
// what to install. It runs from a bare checkout, so it uses no package.
import { resolve } from 'node:path'
import { fetchBase } from './base.mjs'
import { Git } from './git.mjs'
import { fetchHistory } from './history.mjs'
import { findPackages } from './packages.mjs'
import { input, setOutputs } from './runner.mjs'
import { describeSite } from './site.mjs'
import { exportSiteVariables } from './variables.mjs'

const workspace = resolve(process.env.GITHUB_WORKSPACE)
const root = resolve(workspace, input('path'))

exportSiteVariables(input('env'), input('secret-env'))
const { hasSourceFolder, hasCode } = describeSite(root, input('source').trim())
const git = new Git(workspace, input('token'))
if (input('needs-base') === 'true') fetchBase(git, { lfs: input('lfs') === 'true' })
if (hasSourceFolder && input('fetch-depth') === '') fetchHistory(git)
if (hasCode) setOutputs(findPackages(workspace, root))
