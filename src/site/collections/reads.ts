// Records which fields of which entries a page has read. A site can make millions of such reads,
// so a read only marks a row, and the marks become inputs when the cache is saved.
import { inputKey, Inputs } from '../../engine/index.ts'
import { currentRecording, type Recording, type Unit } from '../../tracking/index.ts'
import type { Document } from '../content/document.ts'
import type { Field, Fields } from './fields.ts'
import type { List } from './list.ts'

/** The kinds of input for one field of one document, and for one field of a whole list. */
export const FIELD = 'field'
export const COLUMN = 'fields'

/**
 * A page that reads a field of more entries than this depends on that field of the whole list.
 * Without a bound, the cache of a layout that searches a list grows as the square of the site.
 */
const MAX_PRECISE_READS = 100
/** From this many, a page that reads a field of the whole list gets the one input too. */
const MIN_COLUMN_READS = 20
/** More inputs than this are stored as a set, which other pages may turn out to share. */
const MAX_OWN_INPUTS = 3

type AddInput = (key: string, fingerprint: string) => void

/** One page's reads of one field in one list. A module that is loading counts as a page. */
class FieldReads {
  readonly #list: List | undefined
  readonly #field: Field
  readonly #fields: Fields
  readonly #recording: Recording
  /** Unset once there are too many. */
  #documents: Set<Document> | undefined = new Set()
  /** A unit that may hold one of the values is taken to hold them all. */
  readonly #holders = new Set<Unit>()
  #isFirst = true

  constructor(list: List | undefined, field: Field, fields: Fields, recording: Recording) {
    this.#list = list
    this.#field = field
    this.#fields = fields
    this.#recording = recording
    recording.inputs.defer(() => this.#addToPage())
  }

  /** Whether the page depends on this field of the whole list by now. */
  get coversList(): boolean {
    return this.#documents === undefined
  }

  add(document: Document): void {
    if (this.#documents && this.#documents.add(document).size > MAX_PRECISE_READS) {
      this.#documents = undefined
    }
    const recording = this.#recording
    const holders = this.#isFirst ? recording.holders() : recording.newHoldersOfField(this.#holders)
    this.#isFirst = false
    for (const holder of holders) {
      this.#holders.add(holder)
      holder.held.defer(() => this.#addAll((key, fingerprint) => holder.hold(key, fingerprint)))
    }
  }

  #addToPage(): void {
    const isShared = (this.#documents?.size ?? 0) > MAX_OWN_INPUTS
    const inputs = isShared ? new Inputs() : this.#recording.inputs
    this.#addAll((key, fingerprint) => inputs.add(key, fingerprint))
    if (isShared) this.#recording.inputs.include(inputs)
  }

  #addAll(add: AddInput): void {
    const [list, field, documents] = [this.#list, this.#field, this.#documents]
    const count = documents?.size ?? Infinity
    if (list && count > MIN_COLUMN_READS && count >= list.rows.length) {
      return add(inputKey(COLUMN, list.key, field), list.column(field))
    }
    for (const document of documents!) {
      add(inputKey(FIELD, document.path, field), this.#fields.fingerprint(document, field))
    }
  }
}

/** Keys of the front matter have a map of their own, which saves joining strings on each read. */
type ReadsByName = Record<'properties' | 'keys', Map<string, FieldReads>>

/** Takes the reads of the entries from one call. Pages may share those through a module. */
export class Reads {
  readonly #list: List | undefined
  readonly #fields: Fields
  readonly #caller: Recording | undefined
  #recording: Recording | undefined
  /** The reads of `#recording`. */
  #current: ReadsByName = { properties: new Map(), keys: new Map() }
  #others: WeakMap<Recording, ReadsByName> | undefined

  /** `list` is unset for an entry that stands alone. */
  constructor(list: List | undefined, fields: Fields) {
    this.#list = list
    this.#fields = fields
    this.#recording = this.#caller = currentRecording()
  }

  /** Whether only the page that asked for the entries can have them, and so is their only reader. */
  get isPrivate(): boolean {
    return this.#caller?.sharesNothing ?? false
  }

  /** Notes the read of a property of an entry, or with `isKey` of a key of its front matter. */
  note(document: Document, name: string, isKey: boolean): void {
    // Asking which page is running costs more than all the rest.
    const { isPrivate } = this
    const recording = isPrivate ? this.#caller : currentRecording()
    if (!recording) return
    if (recording !== this.#recording) this.#switchTo(recording)
    const byName = isKey ? this.#current.keys : this.#current.properties
    let reads = byName.get(name)
    if (!reads) {
      reads = new FieldReads(this.#list, isKey ? `.${name}` : name, this.#fields, recording)
      byName.set(name, reads)
    }
    if (!isPrivate || !reads.coversList) reads.add(document)
  }

  #switchTo(recording: Recording): void {
    if (this.#recording) {
      this.#others ??= new WeakMap()
      this.#others.set(this.#recording, this.#current)
      this.#current = this.#others.get(recording) ?? { properties: new Map(), keys: new Map() }
    }
    this.#recording = recording
  }
}

/** Makes the running code depend on inputs that were collected once, for all who use a result. */
export function shareInputs(inputs: Inputs): void {
  const recording = currentRecording()
  if (!recording) return
  recording.inputs.include(inputs)
  const entries = inputs.entries()
  if (entries.length === 0) return
  for (const holder of recording.holders()) for (const entry of entries) holder.hold(...entry)
}
