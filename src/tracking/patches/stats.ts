// Notes which fields of a file's `Stats` project code looks at. Most callers only ask what kind of
// thing is there, and must not depend on times, which differ in every checkout.
import fs from 'node:fs'
import { applyPatches, type Around } from './patch.ts'
import { notePath, untracked } from '../recording.ts'

/** A kind of input, and its detail. */
type Input = [kind: string, detail?: string]

const spellingsOf = (time: string): string[] => [time, `${time}Ms`, `${time}Ns`]
const OTHER_FIELDS = ['mode', 'uid', 'gid', 'ino', 'dev', 'rdev', 'nlink', 'blocks', 'blksize']

/** By field, the input that reading it makes. */
const INPUTS = new Map<string, Input>([['size', ['size']]])
for (const field of ['mtime', 'ctime', 'birthtime'].flatMap(spellingsOf))
  INPUTS.set(field, ['times'])
for (const field of spellingsOf('atime')) INPUTS.set(field, ['stat', 'atimeMs'])
for (const field of OTHER_FIELDS) INPUTS.set(field, ['stat', field])

/** Turns the fields of the result of a `stat` into getters that note each read. */
export function watchStats(path: string, stats: unknown): unknown {
  if (typeof stats !== 'object' || stats === null) return stats
  // Since Node 22, the dates are getters that define themselves on the object when first read, and
  // some versions do that for good. So they are read from a copy.
  const original = Object.create(
    Object.getPrototypeOf(stats) as object,
    Object.getOwnPropertyDescriptors(stats),
  ) as Record<string, unknown>
  for (const [field, [kind, detail]] of INPUTS) {
    if (!(field in stats)) continue
    Reflect.defineProperty(stats, field, {
      enumerable: Object.hasOwn(stats, field),
      configurable: true,
      set: (value: unknown) => (original[field] = value),
      get() {
        notePath(kind, path, detail)
        return original[field]
      },
    })
  }
  return stats
}

/** `isFile()` and the like read `mode`, and tell nothing but the kind, which is noted already. */
export function ignoreKindChecks(): void {
  const names = 'isFile isDirectory isSymbolicLink isBlockDevice isCharacterDevice isFIFO isSocket'
  const shared = Object.getPrototypeOf(fs.Stats.prototype) as object
  const ignore: Around = (_args, call) => untracked(call)
  applyPatches([
    // Node 20 has a copy of this one on the class itself.
    [fs.Stats.prototype, 'isFile', ignore],
    [shared, names, ignore],
  ])
}
