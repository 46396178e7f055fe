// Writes GNU tar's format, which is what GitHub's own upload action gives to Pages. The tar packages on npm write long
// and non-ASCII names as pax records instead, and nothing says that Pages reads those.
import { closeSync, openSync, readSync } from 'node:fs'
import type { SiteFile } from './site-files.ts'

const BLOCK = 512
const NAME_LENGTH = 100
/** 2000-01-01, the same on every run. tar warns of a time of zero. */
const MTIME = 946_684_800
const TYPES = { file: '0', folder: '5', longName: 'L' }

/** Makes the archive in one buffer of fixed size, which `sink` must be done with when it returns. */
export function writeTar(files: SiteFile[], sink: (bytes: Buffer) => void): void {
  const archive = new Archive(sink)
  const folders = new Set<string>()
  for (const { name: relativeName, path, size } of files) {
    const name = `./${relativeName}`
    for (let slash = 1; slash !== -1; slash = name.indexOf('/', slash + 1)) {
      const folder = name.slice(0, slash + 1)
      if (!folders.has(folder)) archive.header(folder, 'folder', 0)
      folders.add(folder)
    }
    archive.header(name, 'file', size)
    archive.content(path, size)
  }
  archive.end()
}

class Archive {
  readonly #buffer = Buffer.allocUnsafe(1024 * 1024)
  readonly #sink: (bytes: Buffer) => void
  #used = 0

  constructor(sink: (bytes: Buffer) => void) {
    this.#sink = sink
  }

  header(name: string, type: keyof typeof TYPES, size: number): void {
    const bytes = Buffer.from(name)
    if (bytes.length > NAME_LENGTH) {
      this.header('././@LongLink', 'longName', bytes.length + 1)
      for (let start = 0; start <= bytes.length; start += BLOCK) bytes.copy(this.#block(), 0, start)
    }
    const block = this.#block()
    const octal = (value: number, at: number, digits: number): number =>
      block.write(`${value.toString(8).padStart(digits, '0')}\0`, at, 'latin1')
    bytes.copy(block, 0, 0, NAME_LENGTH)
    octal(type === 'folder' ? 0o755 : 0o644, 100, 7)
    octal(0, 108, 7) // owner
    octal(0, 116, 7) // group
    if (size < 8 ** 11) octal(size, 124, 11)
    else block.fill(0x80, 124, 125).writeBigUInt64BE(BigInt(size), 128)
    octal(type === 'longName' ? 0 : MTIME, 136, 11)
    // The checksum counts its own field as spaces.
    block.write(`        ${TYPES[type]}`, 148, 'latin1')
    block.write('ustar  ', 257, 'latin1')
    let checksum = 0
    for (let at = 0; at < BLOCK; at++) checksum += block[at] as number
    octal(checksum, 148, 6)
  }

  content(path: string, size: number): void {
    const file = openSync(path, 'r')
    try {
      for (let left = size; left > 0;) {
        const length = Math.min(left, this.#room())
        const read = readSync(file, this.#buffer, this.#used, length, null)
        if (read === 0) throw new Error(`${path} changed while the site was being packed.`)
        this.#used += read
        left -= read
      }
    } finally {
      closeSync(file)
    }
    const end = Math.ceil(this.#used / BLOCK) * BLOCK
    this.#buffer.fill(0, this.#used, end)
    this.#used = end
  }

  end(): void {
    this.#block()
    this.#block()
    this.#sink(this.#buffer.subarray(0, this.#used))
  }

  /** The next block, zeroed. */
  #block(): Buffer {
    this.#room()
    this.#used += BLOCK
    return this.#buffer.subarray(this.#used - BLOCK, this.#used).fill(0)
  }

  /** Hands a full buffer to the sink, and says how much is free. */
  #room(): number {
    if (this.#used === this.#buffer.length) {
      this.#sink(this.#buffer)
      this.#used = 0
    }
    return this.#buffer.length - this.#used
  }
}
