// The format of `.tsx-pages/store/state`. A change to it, or to what any field means, raises VERSION.
import { join } from 'node:path'
import type { Digest } from './hash.ts'
import { readSealed, writeSealed } from './sealed-file.ts'

const VERSION = 'cache 1'

/** Where some bytes lie in the pack. */
export interface Blob {
  at: number
  size: number
}

/** A file, folder or link that a rule left. A generated file's rule knows its path, and stores only the digest and the blob. */
export interface Output extends Partial<Blob> {
  /** A file's digest, `folder`, or `link:` and the link's text. */
  content: string
  path?: string
  mode?: number
  /** Unset, it was there before and the rule did not touch it. */
  origin?: 'created' | 'rewritten'
}

/** What one rule used and made when it last succeeded. */
export interface Entry {
  /** Stands for the rule itself. Empty after a failure, when only `outputs` still means anything. */
  recipe: string
  /** Keys and their fingerprints, in turn. The key `set` has the name of a shared list for its fingerprint. */
  inputs: string[]
  outputs: Output[]
  /** Whatever else the rule wants back when it does not run. */
  value?: string
}

export interface State {
  /** The pack file's number, and how much of it the entries may refer to. */
  pack: number
  packSize: number
  /** Entries by owner (the site, or a build script) and by name. */
  shelves: [string, [string, Entry][]][]
  sets: [string, string[]][]
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0
const isInputs = (list: string[]): boolean => list.length % 2 === 0 && list.every(isText)

function isOutput({ content, path = '', mode = 0, at = 0, size = 0 }: Output): boolean {
  return isText(content) && isText(path) && isCount(mode) && isCount(at) && isCount(size)
}

function isEntry({ recipe, inputs, outputs, value = '' }: Entry): boolean {
  return isText(recipe) && isInputs(inputs) && outputs.every(isOutput) && isText(value)
}

function isState(value: unknown): value is State {
  try {
    const { pack, packSize, shelves, sets } = value as State
    return (
      isCount(pack) &&
      isCount(packSize) &&
      sets.every((set) => isText(set[0]) && isInputs(set[1])) &&
      shelves.every(
        (shelf) =>
          isText(shelf[0]) && shelf[1].every((named) => isText(named[0]) && isEntry(named[1])),
      )
    )
  } catch {
    return false
  }
}

export interface StoredState {
  state: State
  digest: Digest
}

export function readState(
  folder: string,
  known?: StoredState,
): StoredState | 'missing' | 'other label' | 'damaged' {
  const found = readSealed(
    join(folder, 'state'),
    VERSION,
    known && { value: known.state, digest: known.digest },
  )
  if (typeof found === 'string') return found
  if (found.value === known?.state) return known!
  return isState(found.value) ? { state: found.value, digest: found.digest } : 'damaged'
}

export function writeState(folder: string, state: State, unless?: Digest): Digest {
  return writeSealed(join(folder, 'state'), VERSION, state, unless)
}
