// Warns of Git LFS pointers among the published files. A checkout without `lfs: true` leaves a few
// lines of text in place of each file that LFS stores, and the build copies those like any file.
import { readFileSync } from 'node:fs'
import type { Log } from './log.ts'
import type { SiteFile } from './site-files.ts'
import { count } from './units.ts'

const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(.+\r?\n)*oid sha256:/
/** A pointer has about 130 bytes, so files of other sizes need not be read. */
const MIN_BYTES = 120
const MAX_BYTES = 320
const NAMES_SHOWN = 5

function isPointer({ path, size }: SiteFile): boolean {
  return size >= MIN_BYTES && size <= MAX_BYTES && POINTER.test(readFileSync(path, 'latin1'))
}

export function warnOfLfsPointers(files: SiteFile[], log: Log): void {
  const names = files.filter(isPointer).map(({ name }) => name)
  if (names.length === 0) return
  const shown = names.slice(0, NAMES_SHOWN).join(', ')
  const rest = names.length > NAMES_SHOWN ? `, and ${names.length - NAMES_SHOWN} more` : ''
  log.warn(
    `The site has ${count(names.length, 'Git LFS pointer')} in place of content: ${shown}${rest}.`,
    'Set the input "lfs: true" on the workflow, or on actions/checkout in a job of your own.',
  )
}
