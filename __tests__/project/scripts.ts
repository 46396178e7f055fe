// For tests whose build script runs in a process of its own.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkout, project, start } from '../rig/project.ts'

export const builderUrl = pathToFileURL(join(checkout, 'dist', 'builder.mjs')).href

const imports = (from) =>
  `import Builder from '${from}'; import * as fs from 'node:fs'; import * as cp from 'node:child_process'\n`
const handOver = (options) =>
  `process.exit(await new Builder(${options}).processCommandLine(process.argv.slice(2)))`

/** A script that the CLI runs. `body` starts on line 2, and has `Builder`, `fs` and `cp`. */
export async function hosted(body, files = {}) {
  const site = await project({ 'make.ts': imports('tsx-pages/builder') + body, ...files })
  return {
    ...site,
    script: 'make.ts',
    launch: (args = [], env?) => site.start(['build', ...args], env),
  }
}

/** The same, run by Node itself. */
export async function direct(body, files = {}) {
  const site = await project({ 'make.mjs': imports(builderUrl) + body, ...files })
  const launch = (args = [], env?) =>
    start(process.execPath, ['make.mjs', ...args], { cwd: site.root, env })
  return { ...site, script: 'make.mjs', launch }
}

/** The three ways to run one set of options, given as source text. */
export const forms = [
  ['a default export', (options, files?) => hosted(`export default ${options}`, files)],
  ['a Builder under the CLI', (options, files?) => hosted(handOver(options), files)],
  ['a Builder under Node', (options, files?) => direct(handOver(options), files)],
] as const

/** Resolves to the match once a process has printed it. */
export function printed({ child, output, done }, pattern) {
  return new Promise((resolve, reject) => {
    child.stdout.on(
      'data',
      () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout)),
    )
    done.then(({ stderr }) => reject(new Error(`It ended without printing ${pattern}:\n${stderr}`)))
  })
}
