// All the records of a store, and the choice between saving them whole and saving what has changed.
import type { Digest } from '../../support/index.ts'
import { SHARED_SET, type SharedSets } from '../inputs/inputs.ts'
import { Namespace } from './namespace.ts'
import type { RecordTable, Row } from './record-table.ts'
import type { CacheRecord } from './record.ts'
import type { Unreadable } from './sealed-file.ts'
import {
  CHANGES_FILE,
  readChanges,
  readFormat1,
  readState,
  STATE_FILE,
  writeChanges,
  writeState,
  type PackPlace,
  type State,
  type StateFile,
} from './state.ts'

/** Every build reads the changes on top of the state, so past this share of it they are merged. */
const MAX_CHANGED_SHARE = 1 / 8

/** A shared set is stored as a record that has nothing but inputs. */
function recordOfSet(inputs: string[]): CacheRecord {
  return { definition: '', inputs, outputs: [] }
}

/** A store's records are read once, and saved at most once. */
export class Records {
  readonly namespaces = new Map<string, Namespace>()
  #sets = new Namespace()
  /** Unset if there is no state file to go on from. */
  #base: StateFile | undefined
  #changesDigest: Digest | undefined

  readonly sets: SharedSets = {
    get: (name) => this.#sets.peek(name)?.inputs,
    set: (name, inputs) => this.#sets.set(name, recordOfSet(inputs)),
  }

  namespace(owner: string): Namespace {
    let namespace = this.namespaces.get(owner)
    if (!namespace) this.namespaces.set(owner, (namespace = new Namespace()))
    return namespace
  }

  /** Takes in the records of a folder, or none of them. */
  read(folder: string): PackPlace | Unreadable {
    const base = readState(folder)
    if (typeof base === 'string') {
      const migrated = base === 'other label' ? readFormat1(folder) : undefined
      return migrated ? this.#take(migrated) : base
    }
    const changes = readChanges(folder, base.digest)
    if (changes === 'damaged') return changes
    this.#base = base
    if (typeof changes === 'string') return this.#take(base.value)
    this.#changesDigest = changes.digest
    return this.#take(base.value, changes.value)
  }

  /** Puts the inputs of this build's new records into their stored form. */
  flatten(): void {
    for (const namespace of this.namespaces.values()) namespace.flatten(this.sets)
  }

  /** The shared sets that these records need, at any depth. */
  setsOf(rows: Row[]): Map<string, string[]> {
    const sets = new Map<string, string[]>()
    const takeSetsIn = (inputs: string[]): void => {
      for (let at = 0; at < inputs.length; at += 2) {
        const name = inputs[at + 1]!
        const set = inputs[at] === SHARED_SET && !sets.has(name) && this.sets.get(name)
        if (set) sets.set(name, set)
      }
    }
    for (const [, record] of rows) if (record) takeSetsIn(record.inputs)
    // This also visits the sets that it adds.
    for (const inputs of sets.values()) takeSetsIn(inputs)
    return sets
  }

  /** Returns the names of the files that hold the records now, and whether those changed. */
  save(folder: string, place: PackPlace): { names: string[]; hasChanged: boolean } {
    const base = this.#base
    let stateDigest = base?.digest
    let changesDigest: Digest | undefined
    if (base && this.#canSaveChanges(base.value, place)) {
      const changes = this.#gather(place, (namespace) => namespace.changes(), base.value.sets)
      if (changes.namespaces.length > 0) {
        changesDigest = writeChanges(folder, base.digest, changes, this.#changesDigest)
      }
    } else {
      const state = this.#gather(place, (namespace) => namespace.entries())
      stateDigest = writeState(folder, state, stateDigest)
    }
    return {
      names: changesDigest ? [STATE_FILE, CHANGES_FILE] : [STATE_FILE],
      hasChanged: stateDigest !== base?.digest || changesDigest !== this.#changesDigest,
    }
  }

  #take(state: State, changes?: State): PackPlace {
    const stored = new Map(state.namespaces)
    const changed = new Map(changes?.namespaces)
    for (const owner of new Set([...stored.keys(), ...changed.keys()])) {
      this.namespaces.set(owner, new Namespace(stored.get(owner), changed.get(owner)))
    }
    this.#sets = new Namespace(state.sets, changes?.sets)
    return changes ?? state
  }

  /** The changes must be few, and the state file must be true of the pack without them too. */
  #canSaveChanges(base: PackPlace, place: PackPlace): boolean {
    if (place.pack !== base.pack || place.packSize < base.packSize) return false
    let [stored, replaced] = [0, 0]
    for (const { counts } of this.namespaces.values()) {
      stored += counts.stored
      replaced += counts.replaced
    }
    return replaced <= stored * MAX_CHANGED_SHARE
  }

  /** Some rows of each namespace, with the shared sets that they need and that are not `stored`. */
  #gather(
    place: PackPlace,
    rowsOf: (namespace: Namespace) => Row[],
    stored?: RecordTable,
  ): State<Row[]> {
    const namespaces = [...this.namespaces]
      .map(([owner, namespace]): [string, Row[]] => [owner, rowsOf(namespace)])
      .filter(([, rows]) => rows.length > 0)
    const sets = [...this.setsOf(namespaces.flatMap(([, rows]) => rows))]
      .filter(([name]) => !stored?.rows.has(name))
      .map(([name, inputs]): Row => [name, recordOfSet(inputs)])
    return { ...place, namespaces, sets }
  }
}
