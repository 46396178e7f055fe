// The cache's JSON files: a line with a label and a checksum, then the JSON.
import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { hash, type Digest } from '../../support/index.ts'

export type Unsealed = { value: unknown; digest: Digest } | 'missing' | 'other label' | 'damaged'

/** If the file holds what is `known`, that is returned, and nothing is parsed. */
export function readSealed(
  path: string,
  label: string,
  known?: { value: unknown; digest: Digest },
): Unsealed {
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
    return known?.digest === digest
      ? known
      : { value: JSON.parse(body.toString()), digest: digest as Digest }
  } catch {
    return 'damaged'
  }
}

/** Writes by rename, unless the value's digest is `unless`. Returns that digest. */
export function writeSealed(path: string, label: string, value: unknown, unless?: Digest): Digest {
  const body = Buffer.from(JSON.stringify(value))
  const digest = hash(body)
  if (digest === unless) return digest
  const temporary = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(temporary, Buffer.concat([Buffer.from(`tsx-pages ${label} ${digest}\n`), body]), {
      flag: 'wx',
    })
    if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) rmSync(path, { recursive: true })
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
  return digest
}
