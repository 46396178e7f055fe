// What the name of a file in a source folder says about it.
import { withoutExtension } from '../../site/index.ts'
import { folderOf } from '../../support/index.ts'

export const DOCUMENT = /\.(?:md|markdown|mdx)$/i

/** The first of these that a folder has is its index. */
const INDEX_STEMS = ['index', 'readme', '_index']

/** The names that stand for their folders. */
export function indexesAmong(names: string[]): Set<string> {
  const best = new Map<string, { name: string; rank: number }>()
  for (const name of names) {
    const rank = INDEX_STEMS.indexOf(stemOf(name).toLowerCase())
    if (rank === -1 || rank >= (best.get(folderOf(name))?.rank ?? Infinity)) continue
    best.set(folderOf(name), { name, rank })
  }
  return new Set(Array.from(best.values(), ({ name }) => name))
}

/** A file's name, without its folder and its extension. */
export function stemOf(name: string): string {
  return withoutExtension(name.slice(name.lastIndexOf('/') + 1))
}

/** A name without its extension, and with `index` for a folder's index. */
export function routeOf(name: string, isIndex: boolean): string {
  return isIndex ? name.replace(/[^/]*$/, 'index') : withoutExtension(name)
}

/** A path in the project, for a name in one of its folders. */
export function pathIn(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`
}

/** The other way round. Undefined for a path outside the folder. */
export function nameIn(folder: string, path: string): string | undefined {
  if (folder === '.') return /^(?:\.\.)?\//.test(path) ? undefined : path
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined
}
