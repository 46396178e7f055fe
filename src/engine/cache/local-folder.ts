// The part of the cache that holds only for this machine, such as the stat cache and compiled code.
import { lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CACHE_FOLDER, codeOf } from '../../support/index.ts'
import { readSealed, writeSealed } from './sealed-file.ts'

/** Makes a folder of the cache. A link in its place could send our writes elsewhere, so it goes. */
export function makeRealFolder(path: string): string {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory()) return path
  if (stats) rmSync(path, { force: true })
  mkdirSync(path, { recursive: true })
  return path
}

function createOnce(path: string, content: string): void {
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })) writeFileSync(path, content, { flag: 'wx' })
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
  }
}

/**
 * `.tsx-pages/local/`: what we believe without checking, namely file stamps and compiled code.
 *
 * Its files are labelled with the inode and ctime of a marker file, which no copy or archive can
 * carry along. So they count only in the folder that wrote them, and a restored cache can never
 * hand us code to run.
 */
export class LocalFolder {
  readonly cache: string
  readonly path: string
  readonly identity: string

  /** False in a dry run. */
  readonly isWritable: boolean

  constructor(root: string, isWritable = true) {
    this.cache = join(root, CACHE_FOLDER)
    this.path = join(this.cache, 'local')
    this.isWritable = isWritable
    const marker = join(this.path, 'identity')
    if (isWritable) {
      mkdirSync(this.cache, { recursive: true })
      const ignore = join(this.cache, '.gitignore')
      // A full disk, or a kill, can leave it empty.
      if (lstatSync(ignore, { throwIfNoEntry: false })?.size === 0) rmSync(ignore, { force: true })
      createOnce(ignore, '*\n')
      makeRealFolder(this.path)
      createOnce(marker, '')
    }
    const { ino, ctimeNs } = lstatSync(marker, { bigint: true })
    this.identity = `${ino}.${ctimeNs}`
  }

  /** Undefined where the folder cannot be made or, if it is only to be read, is not there. */
  static tryOpen(root: string, isWritable = true): LocalFolder | undefined {
    try {
      return new LocalFolder(root, isWritable)
    } catch {
      return undefined
    }
  }

  read(name: string, version: string): unknown {
    const found = readSealed(join(this.path, name), `${version} ${this.identity}`, JSON.parse)
    return typeof found === 'string' ? undefined : found.value
  }

  write(name: string, version: string, value: unknown): void {
    if (!this.isWritable) return
    try {
      writeSealed(join(this.path, name), `${version} ${this.identity}`, [JSON.stringify(value)])
    } catch {
      // These files are only shortcuts. A full disk is reported by the writes that matter.
    }
  }
}
