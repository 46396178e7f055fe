// `build()`: writes a set of files, for a script that has no pages/ and no cache.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { messageOf, UserError } from '../support/index.ts'

type Content = string | Uint8Array

/**
 * Writes files under a folder, and resolves to the base64 SHA-1 of each once all are on disk.
 * Nothing is written unless every content could be had.
 */
export async function build<Path extends string>(
  dir: string,
  files: Record<Path, Content | PromiseLike<Content>>,
): Promise<Record<Path, string>> {
  const folder = resolve(dir)
  const paths = Object.keys(files)
  const contents = await Promise.all(Object.values(files))
  const claimed = new Map<string, string>()
  const planned = paths.map((path, i) => {
    const location = locate(folder, path)
    const rival = claimed.get(location)
    if (rival !== undefined)
      throw new UserError(`build(): "${rival}" and "${path}" are the same file.`)
    claimed.set(location, path)
    return { path, location, content: checkContent(contents[i], path) }
  })

  fs.mkdirSync(folder, { recursive: true })
  for (const { location, content } of planned) writeWhole(location, content)
  const hashes = planned.map(({ path, content }) => [
    path,
    createHash('sha1').update(content).digest('base64'),
  ])
  return Object.fromEntries(hashes) as Record<Path, string>
}

/** A leading slash stands for the folder, as it does in the site's URLs. */
function locate(folder: string, path: string): string {
  const location = resolve(join(folder, path))
  const inside = relative(folder, location)
  if (inside !== '' && inside.split(sep)[0] !== '..' && !isAbsolute(inside)) return location
  throw new UserError(`build(): "${path}" is not the path of a file inside ${folder}.`)
}

function checkContent(content: unknown, path: string): Content {
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return content as Content
  throw new UserError(`build(): the content of "${path}" is neither a string nor bytes.`, {
    hint: 'For an element, pass render(element).',
  })
}

/** By rename, so that a reader, or a build that is killed, never sees half a file. */
function writeWhole(location: string, content: Content): void {
  const temporary = join(dirname(location), `.tsx-pages-${process.pid}.tmp`)
  try {
    fs.mkdirSync(dirname(location), { recursive: true })
    fs.writeFileSync(temporary, content)
    fs.renameSync(temporary, location)
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary)
    throw new UserError(`build(): cannot write ${location}: ${messageOf(error)}`)
  }
}
