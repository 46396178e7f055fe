// Modification times, for rules that go by time and for the results of `Builder.build`.
import type { Files } from '../../engine/index.ts'
import type { BuilderOptions } from '../types.ts'

/** For a folder, this is the newest time of all in it. It is -Infinity if nothing is there. */
export async function mtimeOf(
  files: Files,
  path: string,
  { mtimeFunction }: BuilderOptions,
): Promise<number> {
  const usersAnswer = await mtimeFunction?.(path)
  if (usersAnswer !== undefined) return usersAnswer
  const stats = files.stat(path)
  let newest = stats?.mtimeMs ?? -Infinity
  if (!stats?.isDirectory()) return newest
  for (const inner of files.pathsUnder(path)) {
    const time = (await mtimeFunction?.(inner)) ?? files.stat(inner)?.mtimeMs ?? -Infinity
    newest = Math.max(newest, time)
  }
  return newest
}
