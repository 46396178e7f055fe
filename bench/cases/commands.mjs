// How each site generator is run.
import { readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { folderDigests } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { hugo, node, peer, peerModules, zensical } from '../tools.mjs'

export const tsxPages = (dist) => [node, join(dist, 'cli.js'), 'build', '--json']

/** Throws unless our report shows the work that the case is meant to time. */
export function expectBuilt(result, count) {
  const { length } = JSON.parse(result.stdout).built
  if (length !== count)
    throw new Error(`tsx-pages built ${length} targets, where ${count} were due.`)
  return result
}

/** The bytes of the cache's records, without the pack that holds the outputs themselves. */
function stateBytes(cwd) {
  const store = join(cwd, '.tsx-pages', 'store')
  const names = readdirSync(store).filter((name) => !name.includes('pack'))
  return names.reduce((sum, name) => sum + statSync(join(store, name)).size, 0)
}

const generators = {
  ours: ({ dist }) => ({ command: tsxPages(dist), leaves: ['.tsx-pages'] }),
  hugo: () => ({ command: [hugo(), '--quiet', '--noBuildLock'], leaves: ['resources'] }),
  zensical: () => ({ ...zensical(), leaves: ['.cache'] }),
  eleventy: () => ({
    command: [node, join(peer('@11ty/eleventy'), 'cmd.cjs'), '--quiet'],
    usesPeers: true,
  }),
  astro: () => ({
    command: [node, join(peer('astro'), 'bin', 'astro.mjs'), 'build', '--silent'],
    env: { ASTRO_TELEMETRY_DISABLED: '1' },
    leaves: ['.astro', '.cache'],
    usesPeers: true,
  }),
}

/**
 * A build with no output, no cache in the project, and none in the user's own folders. `describe`
 * gives what to compare of the output, where that is not every file.
 */
export function coldBuild(context, generator, { files, pages, view, describe }) {
  const { scratch } = context
  const { command, env, leaves = [], usesPeers } = generators[generator](context)
  const cwd = scratch.folder(generator, files)
  if (usesPeers) symlinkSync(peerModules, join(cwd, 'node_modules'))
  return {
    async run(options) {
      scratch.discard(cwd, ['_site', ...leaves])
      const result = await measure(command, { cwd, home: scratch.folder('home'), env, ...options })
      return generator === 'ours' && pages ? expectBuilt(result, pages) : result
    },
    output: () => describe?.(cwd) ?? folderDigests(join(cwd, '_site'), view),
    state: () => (generator === 'ours' ? stateBytes(cwd) : undefined),
  }
}
