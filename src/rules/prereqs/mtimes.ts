import type { Files } from '../../engine/index.ts'
import type { BuilderOptions } from '../types.ts'

/** A path's modification time: for a folder, the newest of all in it. -Infinity if nothing is there. */
export async function mtimeOf(
  files: Files,
  path: string,
  { mtimeFunction }: BuilderOptions,
): Promise<number> {
  const timeOf = async (name: string): Promise<number | undefined> => await mtimeFunction?.(name)
  const told = await timeOf(path)
  if (told !== undefined) return told
  const stats = files.stat(path)
  let newest = stats?.mtimeMs ?? -Infinity
  if (stats?.isDirectory()) {
    const inner: string[] = []
    files.walk(path, (name) => inner.push(name) > 0)
    for (const name of inner)
      newest = Math.max(newest, (await timeOf(name)) ?? files.stat(name)?.mtimeMs ?? -Infinity)
  }
  return newest
}
