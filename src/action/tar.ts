// Writes GNU tar's format, which is what GitHub's own upload action gives to Pages. The tar packages on npm write long
// and non-ASCII names as pax records instead, and nothing says that Pages reads those.
import { closeSync, openSync, readSync } from 'node:fs'
import type { SiteFile } from './site-files.ts'

const BLOCK = 512
const ZEROS = Buffer.alloc(BLOCK)
const NAME_LENGTH = 100
/** 2000-01-01, the same on every run. tar warns of a time of zero. */
const MTIME = 946_684_800

/** Where a header's fields start. */
const FIELD = {
  mode: 100,
  owner: 108,
  group: 116,
  size: 124,
  mtime: 136,
  checksum: 148,
  type: 156,
  magic: 257,
}

function writeOctal(buffer: Buffer, at: number, digits: number, value: number): void {
  for (let digit = digits - 1; digit >= 0; digit--, value = Math.floor(value / 8))
    buffer[at + digit] = 48 + (value % 8)
}

function sum(buffer: Buffer, at: number, length: number): number {
  let total = 0
  while (length > 0) total += buffer[at + --length] as number
  return total
}

/** A header but for its name and size, with its share of the checksum. Made once, since a site has thousands. */
function template(type: string, mode: number, mtime: number): { block: Buffer; checksum: number } {
  const block = Buffer.alloc(BLOCK)
  writeOctal(block, FIELD.mode, 7, mode)
  writeOctal(block, FIELD.owner, 7, 0)
  writeOctal(block, FIELD.group, 7, 0)
  writeOctal(block, FIELD.mtime, 11, mtime)
  block.write(type, FIELD.type)
  block.write('ustar  ', FIELD.magic)
  // The checksum counts its own field as spaces.
  const checksum = sum(block.fill(' ', FIELD.checksum, FIELD.type), 0, BLOCK)
  block[FIELD.checksum + 6] = 0
  return { block, checksum }
}

const TEMPLATES = {
  file: template('0', 0o644, MTIME),
  folder: template('5', 0o755, MTIME),
  longName: template('L', 0o644, 0),
}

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

  header(name: string, type: keyof typeof TEMPLATES, size: number): void {
    const buffer = this.#buffer
    const bytes = Buffer.from(name)
    if (bytes.length > NAME_LENGTH) {
      this.header('././@LongLink', 'longName', bytes.length + 1)
      for (let from = 0; from <= bytes.length; from += BLOCK)
        bytes.copy(buffer, this.#block(ZEROS), from, from + BLOCK)
    }
    const { block, checksum } = TEMPLATES[type]
    const at = this.#block(block)
    const copied = bytes.copy(buffer, at, 0, NAME_LENGTH)
    const sizeAt = at + FIELD.size
    if (size < 8 ** 11) writeOctal(buffer, sizeAt, 11, size)
    else buffer.fill(0x80, sizeAt, sizeAt + 1).writeBigUInt64BE(BigInt(size), sizeAt + 4)
    writeOctal(
      buffer,
      at + FIELD.checksum,
      6,
      checksum + sum(buffer, at, copied) + sum(buffer, sizeAt, 12),
    )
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
    this.#block(ZEROS)
    this.#block(ZEROS)
    this.#sink(this.#buffer.subarray(0, this.#used))
  }

  /** Appends a block, and says where it starts. */
  #block(block: Buffer): number {
    this.#room()
    this.#buffer.set(block, this.#used)
    return (this.#used += BLOCK) - BLOCK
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
