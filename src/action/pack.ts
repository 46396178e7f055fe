// Checks the built site against the limits of Pages, and packs it into the artifact's tar file.
import { createHash } from 'node:crypto'
import { closeSync, openSync, writeFileSync } from 'node:fs'
import { UserError } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { warnOfLfsPointers } from './lfs.ts'
import type { Log } from './log.ts'
import { portablePath } from './paths.ts'
import { listSiteFiles, type SiteFile } from './site-files.ts'
import { writeTar } from './tar.ts'
import { count, fileSize, GB } from './units.ts'

export interface PackedSite {
  /** SHA-256 of the archive. */
  hash: string
  files: SiteFile[]
  /** The files' sizes, added up. */
  bytes: number
}

/** Writes the tar file at the path `archive`. */
export async function packSite(settings: Settings, archive: string, log: Log): Promise<PackedSite> {
  const files = await listSiteFiles(settings)
  if (files.length === 0) {
    const out = portablePath(settings.workspace, settings.build.out)
    throw new UserError(`There is nothing to publish in ${out}.`, {
      hint:
        'Check the path, out and exclude inputs, ' +
        'or set "upload: false" for targets that make no site.',
    })
  }
  warnOfLfsPointers(files, log)
  checkSize(files, log)
  const output = openSync(archive, 'w')
  try {
    return hashArchive(files, (chunk) => writeFileSync(output, chunk))
  } finally {
    closeSync(output)
  }
}

/** What `packSite` would give, for a site that is not uploaded and so has no limits to meet. */
export async function measureSite(settings: Settings, log: Log): Promise<PackedSite | undefined> {
  try {
    const files = await listSiteFiles(settings)
    warnOfLfsPointers(files, log)
    return files.length === 0 ? undefined : hashArchive(files)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    log.warn(error.message, 'The site-hash output is empty.')
    return undefined
  }
}

function checkSize(files: SiteFile[], log: Log): void {
  const bytes = totalSize(files)
  if (bytes <= GB) return
  const largest = files.reduce((a, b) => (b.size > a.size ? b : a))
  const size = `The site is ${fileSize(bytes)} in ${count(files.length, 'file')}`
  const hint =
    `The largest is ${largest.name}, at ${fileSize(largest.size)}. ` +
    'The exclude input leaves files out.'
  if (bytes > 10 * GB) throw new UserError(`${size}, and Pages refuses more than 10 GB.`, { hint })
  log.warn(`${size}. Pages supports 1 GB, so the deployment may fail.`, hint)
}

function totalSize(files: SiteFile[]): number {
  return files.reduce((sum, { size }) => sum + size, 0)
}

/** Makes the tar file's bytes, hashes them, and passes them to `write` if there is one. */
function hashArchive(files: SiteFile[], write?: (chunk: Buffer) => void): PackedSite {
  const hash = createHash('sha256')
  writeTar(files, (chunk) => {
    hash.update(chunk)
    write?.(chunk)
  })
  return { hash: hash.digest('hex'), files, bytes: totalSize(files) }
}
