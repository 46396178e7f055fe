import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { listFiles } from '../rig/project.ts'

/** All that is in a folder, empty folders included, in a form that compares well. */
export function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort()
  const read = (path) => (statSync(path).isDirectory() ? 'a folder' : readFileSync(path, 'latin1'))
  return Object.fromEntries(paths.map((path) => [path, read(join(folder, path))]))
}

/** The out folder of a build of the same sources with no cache. */
export async function cleanOutput(site, args, env) {
  const copy = await site.freshCheckout(['_site', '.tsx-pages'])
  await copy.build(args, env)
  return contentsOf(copy.path('_site'))
}

/** The bytes of all the files in a part of the cache, end to end. */
export function cacheBytes(site, part = '') {
  const folder = site.path(`.tsx-pages/${part}`)
  return Buffer.concat(listFiles(folder).map((name) => readFileSync(join(folder, name))))
}
