// The format of `.tsx-pages/store/state`. A change to it, or to what any field means, raises VERSION.
import { join } from 'node:path'
import type { Digest } from '../../support/index.ts'
import { readSealed, writeSealed } from './sealed-file.ts'

const VERSION = 'cache 2'

/** Where some bytes lie in the pack. */
export interface Blob {
  at: number
  size: number
}

/**
 * A file, folder or link that a rule left. A generated file's rule knows its path, and stores only
 * the digest and the blob.
 */
export interface Output extends Partial<Blob> {
  /** A file's digest, `folder`, or `link:` and the link's text. */
  content: string
  path?: string
  mode?: number
  /** Unset, it was there before and the rule did not touch it. */
  origin?: 'created' | 'rewritten'
}

/** What one rule used and made when it last succeeded. */
export interface CacheRecord {
  /** Stands for the rule itself. Empty after a failure, when only `outputs` still means anything. */
  definition: string
  /**
   * Keys and their fingerprints, in turn. The key `set` has the name of a shared list for its
   * fingerprint.
   */
  inputs: string[]
  outputs: Output[]
  /** Whatever else the rule wants back when it does not run. */
  metadata?: string
}

export interface State {
  /** The pack file's number, and how much of it the entries may refer to. */
  pack: number
  packSize: number
  /** Entries by owner (the site, or a build script) and by name. */
  namespaces: [string, [string, CacheRecord][]][]
  sets: [string, string[]][]
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0
const isInputs = (list: string[]): boolean => list.length % 2 === 0 && list.every(isText)

function isOutput({ content, path = '', mode = 0, at = 0, size = 0 }: Output): boolean {
  return isText(content) && isText(path) && isCount(mode) && isCount(at) && isCount(size)
}

function isEntry({ definition, inputs, outputs, metadata = '' }: CacheRecord): boolean {
  return isText(definition) && isInputs(inputs) && outputs.every(isOutput) && isText(metadata)
}

function isState(value: unknown): value is State {
  try {
    const { pack, packSize, namespaces, sets } = value as State
    return (
      isCount(pack) &&
      isCount(packSize) &&
      sets.every((set) => isText(set[0]) && isInputs(set[1])) &&
      namespaces.every(
        (namespace) =>
          isText(namespace[0]) &&
          namespace[1].every((named) => isText(named[0]) && isEntry(named[1])),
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
  if (found === 'other label') return readFormat1(folder) ?? found
  if (typeof found === 'string') return found
  if (found.value === known?.state) return known!
  return isState(found.value) ? { state: found.value, digest: found.digest } : 'damaged'
}

interface Format1 extends Pick<State, 'pack' | 'packSize'> {
  shelves: [owner: string, [name: string, { outputs: Output[] }][]][]
}

/**
 * Every task of format 1 runs again. Only the lists of outputs that have paths are taken over, as
 * they say which files in a folder a task created, and so which are stale after its next run.
 */
function readFormat1(folder: string): StoredState | undefined {
  const found = readSealed(join(folder, 'state'), 'cache 1')
  if (typeof found === 'string') return undefined
  try {
    const { pack, packSize, shelves } = found.value as Format1
    const namespaces = shelves.map(([owner, records]) => [
      owner,
      records
        .filter(([, { outputs }]) => outputs[0]?.path !== undefined)
        .map(([name, { outputs }]) => [name, { definition: 'format 1', inputs: [], outputs }]),
    ])
    const state = { pack, packSize, namespaces, sets: [] }
    return isState(state) ? { state, digest: found.digest } : undefined
  } catch {
    return undefined
  }
}

export function writeState(folder: string, state: State, unless?: Digest): Digest {
  return writeSealed(join(folder, 'state'), VERSION, state, unless)
}
