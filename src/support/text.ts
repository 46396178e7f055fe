// The one place where a source file's bytes become text.
import { isUtf8 } from 'node:buffer'
import { UserError } from './problem.ts'

export const MAX_SOURCE_BYTES = 32 * 1024 * 1024

const SAVE_AS_UTF8 = 'Save the file as UTF-8.'

/** Reads UTF-8 or UTF-16, with no byte-order mark and only `\n` between lines. A legacy code page is never guessed. */
export function decodeText(bytes: Buffer, file: string): string {
  const order = utf16ByteOrder(bytes)
  let text = order ? decodeUtf16(bytes, order, file) : decodeUtf8(bytes, file)
  // A tool that adds a mark to a file that has one leaves two.
  while (text.charCodeAt(0) === 0xfeff) text = text.slice(1)
  // DOS's end-of-file mark, which `copy a + b` still appends.
  if (text.endsWith('\x1a')) text = text.slice(0, -1)
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text
}

/** From the mark or, with none, from the zero byte that goes with a first character in ASCII. */
function utf16ByteOrder(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes.length < 2) return undefined
  if (bytes[1] === 0 || (bytes[0] === 0xff && bytes[1] === 0xfe)) return 'little'
  if (bytes[0] === 0 || (bytes[0] === 0xfe && bytes[1] === 0xff)) return 'big'
  return undefined
}

function decodeUtf16(bytes: Buffer, order: 'little' | 'big', file: string): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
  const text = (order === 'big' ? whole.swap16() : whole).toString('utf16le')
  if (text.includes('\0')) {
    throw new UserError('this file is UTF-32, or is not text.', {
      file,
      line: 1,
      hint: SAVE_AS_UTF8,
    })
  }
  const damage = whole.length < bytes.length ? text.length : text.search(/\p{Surrogate}/u)
  if (damage === -1) return text
  throw new UserError('this UTF-16 file has half a character.', {
    file,
    line: lineAt(text, damage),
    hint: SAVE_AS_UTF8,
  })
}

function decodeUtf8(bytes: Buffer, file: string): string {
  const text = bytes.toString()
  if (!isUtf8(bytes)) {
    // Decoding replaced the first bad byte, so that is where the text's own bytes first differ.
    const replaced = Buffer.from(text)
    let offset = 0
    while (bytes[offset] === replaced[offset]) offset++
    while ((replaced[offset]! & 0xc0) === 0x80) offset--
    throw new UserError(
      `the byte 0x${bytes[offset]!.toString(16).toUpperCase()} is not valid UTF-8.`,
      {
        file,
        line: lineAt(bytes.toString('latin1', 0, offset), offset),
        hint: `It may be in a legacy encoding, such as Windows-1252 or Shift JIS. ${SAVE_AS_UTF8}`,
      },
    )
  }
  if (text.includes('\0') && /\0\n|\n\0/.test(text)) {
    throw new UserError('this line has a zero byte, as in UTF-16 with no byte-order mark.', {
      file,
      line: lineAt(text, text.indexOf('\0')),
      hint: SAVE_AS_UTF8,
    })
  }
  return text
}

/** The line, from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  return (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1
}

/** YAML or TOML to parse: a document's front matter, or a data file. */
export interface DataText {
  matter: string
  /** The line of the file, from 1, on which it starts. */
  matterLine: number
  isWholeFile?: boolean
}

/** What a message calls it. */
export function subjectOf({ isWholeFile }: DataText): string {
  return isWholeFile ? 'this file' : 'the front matter'
}
