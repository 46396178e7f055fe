// A list of documents: the matches of a glob, or the results of a query on those.
import { compareText, hash } from '../../support/index.ts'
import { encodeData } from '../content/data.ts'
import type { Document } from '../content/document.ts'
import type { FrontMatter } from '../content/front-matter.ts'
import type { Field, Fields } from './fields.ts'
import type { Query } from './types.ts'

export interface Row {
  document: Document
  /** The front matter, or what a schema made of it. It is shared. */
  data: FrontMatter
}

export class List {
  /** The subject of the inputs that stand for a whole column. A later build finds the list by it. */
  readonly key: string
  readonly rows: Row[]
  readonly #fields: Fields
  readonly #columns = new Map<Field, string>()
  readonly #indexes = new Map<string, Map<string, Set<Row>>>()
  readonly #orders = new Map<string, number[]>()
  #positions: Map<string, number> | undefined

  constructor(key: string, rows: Row[], fields: Fields) {
    this.key = key
    this.rows = rows
    this.#fields = fields
  }

  /** Stands for one field of all the rows. With no field, it stands for which rows there are, and where. */
  column(field: Field = ''): string {
    if (!this.#columns.has(field)) {
      const cells = this.rows.map(({ document }) =>
        field === '' ? identityOf(document) : this.#fields.fingerprint(document, field),
      )
      this.#columns.set(field, hash(cells.join('\0')))
    }
    return this.#columns.get(field)!
  }

  /** The rows on each side of the one at `url`. */
  around(url: string): [previous?: Row, next?: Row] {
    this.#positions ??= new Map(this.rows.map(({ document }, at) => [document.url, at]))
    const at = this.#positions.get(url)
    return at === undefined ? [] : [this.rows[at - 1], this.rows[at + 1]]
  }

  /** The positions of the rows, in the order that a query's `sort` would give them. */
  orderBy(sort: string): number[] {
    if (!this.#orders.has(sort)) {
      const positions = new Map(this.rows.map((row, at) => [row, at]))
      const order = this.#sorted(this.rows, sort).map((row) => positions.get(row)!)
      this.#orders.set(sort, order)
    }
    return this.#orders.get(sort)!
  }

  /** The rows that a query chooses, in its order. */
  select({ where = {}, sort, offset = 0, limit = Infinity }: Query): Row[] {
    let rows: Row[] | undefined
    for (const [key, value] of Object.entries(where)) {
      const matches = this.#indexOn(key).get(valueKey(value)) ?? new Set()
      rows = rows ? rows.filter((row) => matches.has(row)) : [...matches]
    }
    rows ??= this.rows
    return (sort === undefined ? rows : this.#sorted(rows, sort)).slice(offset, offset + limit)
  }

  /** The rows by each value of a key. With it, 500 tag pages need one pass and not 500. */
  #indexOn(key: string): Map<string, Set<Row>> {
    if (!this.#indexes.has(key)) {
      const index = new Map<string, Set<Row>>()
      for (const row of this.rows) {
        const value = this.#valueOf(row, key)
        for (const text of (Array.isArray(value) ? [value, ...value] : [value]).map(valueKey)) {
          index.set(text, (index.get(text) ?? new Set<Row>()).add(row))
        }
      }
      this.#indexes.set(key, index)
    }
    return this.#indexes.get(key)!
  }

  /** The rows are in the order of their sources, and the sort is stable. */
  #sorted(rows: Row[], sort: string): Row[] {
    const direction = sort[0] === '-' ? -1 : 1
    const key = sort.replace(/^-/, '')
    const keyed = rows.map((row) => ({ row, value: sortable(this.#valueOf(row, key)) }))
    keyed.sort(({ value: a }, { value: b }) => {
      if (a === undefined || b === undefined)
        return Number(a === undefined) - Number(b === undefined)
      return direction * compareValues(a, b)
    })
    return keyed.map(({ row }) => row)
  }

  #valueOf({ document, data }: Row, key: string): unknown {
    const value: unknown = Object.hasOwn(data, key) ? data[key] : undefined
    if (key === 'title') return value || this.#fields.title(document)
    return key === 'date' ? (value ?? this.#fields.date(document)) : value
  }
}

/** What a page has of an entry without reading any field. */
export function identityOf({ path, url }: Document): string {
  return `${url} ${path}`
}

function valueKey(value: unknown): string {
  return JSON.stringify(encodeData(value)) ?? 'null'
}

/** Undefined for a missing value. */
function sortable(value: unknown): number | string | undefined {
  if (value === undefined || value === null || Number.isNaN(value)) return undefined
  const isNumeric = value instanceof Date || /^(?:number|boolean|bigint)$/.test(typeof value)
  return isNumeric ? Number(value) : String(value)
}

/** Numbers and dates go before text. */
function compareValues(a: number | string, b: number | string): number {
  if (typeof a === 'string') return typeof b === 'string' ? compareCodePoints(a, b) : 1
  return typeof b === 'string' ? -1 : Number(a > b) - Number(a < b)
}

/** JavaScript compares UTF-16 units, which puts an emoji before U+FF01. UTF-8 has the right order. */
function compareCodePoints(a: string, b: string): number {
  const hasSurrogates = /[\ud800-\udfff]/.test(a + b)
  return hasSurrogates ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : compareText(a, b)
}
