// Keeps the results of slow steps in node_modules/.cache, because every test run makes a bundle.
import { createHash, randomUUID } from 'node:crypto'
import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { readText, root, write } from './files.mjs'

export const sha256 = (data) => createHash('sha256').update(data).digest('hex')

const cache = join(root, 'node_modules', '.cache', 'tsx-pages')

let enabled = true

/** What is committed or published must not depend on what an earlier run left behind. */
export const withoutMemos = () => (enabled = false)

/**
 * Copies into `out` the files that `make(folder)` writes, and returns the JSON value that it returns.
 * Both may depend only on `inputs` and on `script`, the file in this folder that defines `make`.
 */
export async function memoized({ script, inputs }, out, make) {
  if (!enabled) return make(out)
  const sources = [script, 'files.mjs', 'memo.mjs'].map((file) =>
    readText('scripts', 'bundle', file),
  )
  const entry = join(cache, sha256(JSON.stringify([inputs, sources])).slice(0, 24))
  if (!existsSync(entry)) {
    const staging = `${entry}-${randomUUID()}`
    try {
      const result = await make(join(staging, 'files'))
      write(join(staging, 'result.json'), JSON.stringify(result ?? null))
      renameSync(staging, entry)
    } catch (error) {
      // Losing the race to another run is no failure: it made the same files.
      if (!existsSync(entry)) throw error
    } finally {
      rmSync(staging, { recursive: true, force: true })
    }
  }
  cpSync(join(entry, 'files'), out, { recursive: true })
  return JSON.parse(readFileSync(join(entry, 'result.json'), 'utf8'))
}
