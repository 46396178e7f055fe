// The cache's text files: a line with a label and a checksum, then the text.
import {
  closeSync,
  lstatSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { hash, hashChunks, type Digest } from '../../support/index.ts'

export type Unreadable = 'missing' | 'other label' | 'damaged'

/** The file counts as damaged if `parse` throws. */
export function readSealed<Value>(
  path: string,
  label: string,
  parse: (text: string) => Value,
): { value: Value; digest: Digest } | Unreadable {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (!stats) return 'missing'
    if (!stats.isFile()) return 'damaged'
    const bytes = readFileSync(path)
    const end = bytes.indexOf('\n')
    const [, found, digest] =
      /^tsx-pages (.+) (\S+)$/.exec(bytes.toString('latin1', 0, Math.min(end, 200))) ?? []
    if (found === undefined) return 'damaged'
    if (found !== label) return 'other label'
    const body = bytes.subarray(end + 1)
    if (hash(body) !== digest) return 'damaged'
    return { value: parse(body.toString()), digest: digest as Digest }
  } catch {
    return 'damaged'
  }
}

/** Writes the text's parts by rename, unless its digest is `unless`. Returns that digest. */
export function writeSealed(path: string, label: string, parts: string[], unless?: Digest): Digest {
  const body = parts.map((part) => Buffer.from(part))
  const digest = hashChunks(body)
  if (digest === unless) return digest
  const temporary = `${path}.${process.pid}.tmp`
  try {
    const fd = openSync(temporary, 'wx')
    try {
      writeFileSync(fd, `tsx-pages ${label} ${digest}\n`)
      for (const part of body) writeFileSync(fd, part)
    } finally {
      closeSync(fd)
    }
    if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) rmSync(path, { recursive: true })
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
  return digest
}
