// Reads what a loader is pointed at: a path, relative to the working folder, or a URL.
import * as fs from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { messageOf, UserError } from '../support/index.ts'

export type Source = string | URL

export function isRemote(source: Source): boolean {
  return /^(https?|data):/i.test(String(source))
}

/** An absolute path, or the URL of what is not a file. */
export function locationOf(source: Source): string {
  if (isRemote(source)) return new URL(source).href
  return /^file:/i.test(String(source)) ? fileURLToPath(String(source)) : resolve(String(source))
}

export async function readBytes(source: Source): Promise<Uint8Array> {
  try {
    // Synchronous, so that a thousand loaders at once do not run out of file descriptors.
    if (!isRemote(source)) return new Uint8Array(fs.readFileSync(locationOf(source)))
    const response = await fetch(source)
    if (response.ok) return new Uint8Array(await response.arrayBuffer())
    await response.body?.cancel()
    throw new Error(`the server answered ${response.status}`)
  } catch (error) {
    // fetch says only "fetch failed", and keeps the reason in `cause`.
    const problem = new UserError(
      `Cannot read ${source}: ${messageOf((error as Error).cause ?? error)}`,
    )
    throw Object.assign(problem, { cause: error, code: (error as NodeJS.ErrnoException).code })
  }
}

export async function readText(source: Source): Promise<string> {
  const bytes = await readBytes(source)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    throw new UserError(`${source} is not UTF-8 text.`, {
      hint: 'Save it as UTF-8, or use loaders.binary().',
    })
  }
}
