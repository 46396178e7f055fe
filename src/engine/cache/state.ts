// Reads and writes the two files of the cache's records.
//
// `state` has all the records as they once were, and `changes` has those that differ now. So a build
// that changes a few pages of a large site writes only those. Each file is a line of JSON, and then
// the texts of its tables. A change to the format, or to what any field means, raises VERSION.
import { join } from 'node:path'
import type { Digest } from '../../support/index.ts'
import { encodeTable, RecordTable, type Row } from './record-table.ts'
import type { Output } from './record.ts'
import { readSealed, writeSealed, type Unreadable } from './sealed-file.ts'

const VERSION = 'cache 3'
export const STATE_FILE = 'state'
export const CHANGES_FILE = 'changes'

/** The pack file's number, and how much of it the records may refer to. */
export interface PackPlace {
  pack: number
  packSize: number
}

export interface State<Table = RecordTable> extends PackPlace {
  /** By owner: the site, or a build script. */
  namespaces: [owner: string, records: Table][]
  /** The shared lists of inputs, each as a record that has nothing else. */
  sets: Table
}

export interface StateFile {
  value: State
  digest: Digest
}

/** The file's first line. */
type Index = State<{ length: number; numbers: number[] }>

export function readState(folder: string): StateFile | Unreadable {
  return readSealed(join(folder, STATE_FILE), VERSION, decode)
}

export function writeState(folder: string, state: State<Iterable<Row>>, unless?: Digest): Digest {
  return writeSealed(join(folder, STATE_FILE), VERSION, encode(state), unless)
}

/** Changes are labelled with the digest of their state, and count for no other. */
export function readChanges(folder: string, base: Digest): StateFile | Unreadable {
  return readSealed(join(folder, CHANGES_FILE), `${VERSION} ${base}`, decode)
}

export function writeChanges(
  folder: string,
  base: Digest,
  changes: State<Iterable<Row>>,
  unless?: Digest,
): Digest {
  return writeSealed(join(folder, CHANGES_FILE), `${VERSION} ${base}`, encode(changes), unless)
}

function encode(state: State<Iterable<Row>>): string[] {
  const texts: string[] = []
  const index: Index = mapTables(state, (rows) => {
    const { text, numbers } = encodeTable(rows)
    texts.push(text)
    return { length: text.length, numbers }
  })
  return [`${JSON.stringify(index)}\n`, ...texts]
}

function decode(file: string): State {
  let at = file.indexOf('\n') + 1
  const index = JSON.parse(file.slice(0, at)) as Index
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0
  if (!isCount(index.pack) || !isCount(index.packSize)) throw new TypeError('There is no pack.')
  return mapTables(
    index,
    ({ length, numbers }) => new RecordTable({ text: file.slice(at, (at += length)), numbers }),
  )
}

/** Visits the tables in the order in which their texts are stored. */
function mapTables<From, To>(state: State<From>, map: (table: From) => To): State<To> {
  return {
    pack: state.pack,
    packSize: state.packSize,
    namespaces: state.namespaces.map(([owner, table]) => [String(owner), map(table)]),
    sets: map(state.sets),
  }
}

interface Format1 extends PackPlace {
  shelves: [owner: string, [name: string, { outputs: Output[] }][]][]
}

/**
 * Of the first format, only the outputs are kept, under a definition that no task has. Nothing is
 * up to date then, but a task that runs again knows which files it made before.
 */
export function readFormat1(folder: string): State | undefined {
  const found = readSealed(join(folder, STATE_FILE), 'cache 1', (json) => {
    const { pack, packSize, shelves } = JSON.parse(json) as Format1
    const namespaces = shelves.map(([owner, entries]): [string, Row[]] => [
      owner,
      entries
        .filter(([, { outputs }]) => outputs.some(({ path }) => path !== undefined))
        .map(([name, { outputs }]) => [name, { definition: 'format 1', inputs: [], outputs }]),
    ])
    return decode(encode({ pack, packSize, namespaces, sets: [] }).join(''))
  })
  return typeof found === 'string' ? undefined : found.value
}
