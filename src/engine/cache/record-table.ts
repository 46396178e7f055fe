// Records in their stored form, from which one is made only when it is asked for.
//
// A table is one text, with all the records' strings end to end, and a list of numbers that says how
// long each is. So nothing is escaped or parsed, and a record that has been checked is garbage at
// once. With JSON, reading the records and keeping them took a fifth of a build with little to do.
import type { CacheRecord, Output } from './record.ts'

/** Null stands for a record that has been deleted. */
export type Row = [name: string, record: CacheRecord | null]

export interface EncodedTable {
  text: string
  numbers: number[]
}

// A row's numbers start with these six. Then come the length of each input, and those of each output.
const TEXT_LENGTH = 0
const INPUT_COUNT = 1
const OUTPUT_COUNT = 2
const NAME_LENGTH = 3
const DEFINITION_LENGTH = 4
const METADATA_LENGTH = 5
const NUMBERS_PER_ROW = 6
/** The lengths of its content and its path, and then its origin, mode, place and size. */
const NUMBERS_PER_OUTPUT = 6

/** In place of a length or a number. For a definition, it means that the record is deleted. */
const UNSET = -1
const ORIGINS = [undefined, 'created', 'rewritten'] as const

export function encodeTable(rows: Iterable<Row>): EncodedTable {
  const strings: string[] = []
  const numbers: number[] = []
  let rowLength = 0
  function add(text: string | undefined): void {
    numbers.push(text?.length ?? UNSET)
    if (text === undefined) return
    strings.push(text)
    rowLength += text.length
  }
  for (const [name, record] of rows) {
    const { definition, metadata, inputs = [], outputs = [] } = record ?? {}
    const start = numbers.length
    rowLength = 0
    numbers.push(0, inputs.length, outputs.length)
    add(name)
    add(definition)
    add(metadata)
    for (const input of inputs) add(input)
    for (const { content, path, origin, mode = UNSET, at = UNSET, size = UNSET } of outputs) {
      add(content)
      add(path)
      numbers.push(ORIGINS.indexOf(origin), mode, at, size)
    }
    numbers[start + TEXT_LENGTH] = rowLength
  }
  return { text: strings.join(''), numbers }
}

export class RecordTable {
  /** The number of each record's row, by its name. */
  readonly rows = new Map<string, number>()
  readonly #text: string
  readonly #numbers: number[]
  /** Where each row starts, in the numbers and in the text. */
  readonly #numberStarts: number[] = []
  readonly #textStarts: number[] = []

  /** Throws unless the numbers make whole rows. Then every record has the right shape. */
  constructor({ text, numbers }: EncodedTable = { text: '', numbers: [] }) {
    this.#text = text
    this.#numbers = numbers
    if (!numbers.every(Number.isSafeInteger)) throw new TypeError('A number is not whole.')
    let at = 0
    let textAt = 0
    while (at < numbers.length) {
      const inputCount = numbers[at + INPUT_COUNT]!
      const outputCount = numbers[at + OUTPUT_COUNT]!
      if (!(inputCount >= 0 && inputCount % 2 === 0 && outputCount >= 0)) break
      this.rows.set(
        text.slice(textAt, textAt + numbers[at + NAME_LENGTH]!),
        this.#textStarts.length,
      )
      this.#numberStarts.push(at)
      this.#textStarts.push(textAt)
      textAt += numbers[at + TEXT_LENGTH]!
      at += NUMBERS_PER_ROW + inputCount + outputCount * NUMBERS_PER_OUTPUT
    }
    if (at !== numbers.length || textAt !== text.length) throw new RangeError('A row is cut short.')
  }

  /** Rows are numbered from 0 to just below this. */
  get rowCount(): number {
    return this.#textStarts.length
  }

  /** Each call makes a new object. */
  recordAt(row: number): CacheRecord | null {
    const text = this.#text
    const numbers = this.#numbers
    const start = this.#numberStarts[row]!
    if (numbers[start + DEFINITION_LENGTH] === UNSET) return null

    let at = start + DEFINITION_LENGTH
    let textAt = this.#textStarts[row]! + numbers[start + NAME_LENGTH]!
    const nextText = (): string => text.slice(textAt, (textAt += numbers[at++]!))
    const skip = (): undefined => void at++
    const nextNumber = (): number | undefined => (numbers[at]! < 0 ? skip() : numbers[at++])

    const definition = nextText()
    const metadata = numbers[start + METADATA_LENGTH] === UNSET ? skip() : nextText()
    const inputs = new Array<string>(numbers[start + INPUT_COUNT]!)
    for (let index = 0; index < inputs.length; index++) inputs[index] = nextText()
    const outputs: Output[] = []
    while (outputs.length < numbers[start + OUTPUT_COUNT]!) {
      outputs.push({
        content: nextText(),
        path: numbers[at] === UNSET ? skip() : nextText(),
        origin: ORIGINS[numbers[at++]!],
        mode: nextNumber(),
        at: nextNumber(),
        size: nextNumber(),
      })
    }
    return { definition, inputs, outputs, metadata }
  }

  /** How many bytes of the pack a row's outputs have. */
  blobSizeAt(row: number): number {
    const numbers = this.#numbers
    const start = this.#numberStarts[row]!
    const outputsAt = start + NUMBERS_PER_ROW + numbers[start + INPUT_COUNT]!
    let sum = 0
    for (let count = 1; count <= numbers[start + OUTPUT_COUNT]!; count++) {
      sum += Math.max(0, numbers[outputsAt + count * NUMBERS_PER_OUTPUT - 1]!)
    }
    return sum
  }

  *[Symbol.iterator](): Iterator<Row> {
    for (const [name, row] of this.rows) yield [name, this.recordAt(row)]
  }
}
