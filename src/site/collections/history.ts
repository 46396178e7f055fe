// When each document was last committed. One call of git answers for the whole site.
import type { Site } from '../site.ts'

/** Starts a commit's line in the log. No path starts with it. */
const COMMIT = '\x01'

export class History {
  readonly #times = new Map<string, number | undefined>()

  constructor({ engine, catalog }: Site) {
    const written = [...catalog.documents.values()].filter(
      ({ source }) => source.text === undefined,
    )
    const tops = new Set(written.map(({ path }) => path.split('/')[0]!))
    let time: number | undefined
    for (const item of readLog(engine.cache.files.root, [...tops]).split('\0')) {
      const text = item.replace(/^\n/, '')
      if (text[0] === COMMIT) {
        // The oldest commit of a shallow clone seems to add every file, whenever it was written.
        const [, seconds, isGrafted] = /^.(\d+) (grafted)?/.exec(text) ?? []
        time = isGrafted ? undefined : Number(seconds) * 1000
      } else if (!this.#times.has(text.normalize('NFC'))) {
        this.#times.set(text.normalize('NFC'), time)
      }
    }
  }

  /** In milliseconds. Undefined if the history does not say. */
  lastCommitOf(path: string): number | undefined {
    return this.#times.get(path.normalize('NFC'))
  }
}

/** Newest first. Empty without git, or outside a repository. */
function readLog(root: string, paths: string[]): string {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
  // Detecting renames compares files' contents, which a clone without blobs would have to fetch.
  const options = ['--name-only', '--no-renames', '--relative', '--root', '-z', '--no-color']
  const format = ['--no-show-signature', '--no-follow', '--no-use-mailmap', '--format=%x01%ct %D']
  const { status, stdout } = spawnSync(
    'git',
    ['--literal-pathspecs', 'log', ...options, ...format, '--', ...paths],
    { cwd: root, encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'ignore'] },
  )
  return status === 0 ? stdout : ''
}
