// Writes the site as a tar file in GNU tar's format, which is what GitHub's own upload action
// gives to Pages. The tar packages on npm write long and non-ASCII names as pax records instead,
// and nothing says that Pages reads those.
import { closeSync, openSync, readSync } from 'node:fs'
import type { SiteFile } from './site-files.ts'

const BLOCK = 512
const ZEROS = Buffer.alloc(BLOCK)
const NAME_LENGTH = 100
const ASCII_ZERO = 48
/** 2000-01-01. A fixed time gives the same bytes on every run, and tar warns of a time of zero. */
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
  for (let digit = digits - 1; digit >= 0; digit--) {
    buffer[at + digit] = ASCII_ZERO + (value % 8)
    value = Math.floor(value / 8)
  }
}

function sum(buffer: Buffer, at: number, length: number): number {
  let total = 0
  for (let index = at; index < at + length; index++) total += buffer[index] as number
  return total
}

/**
 * A header with all but its name and size, and the checksum of that much. A site has thousands of
 * headers, so each kind is made once and copied.
 */
function template(type: string, mode: number, mtime: number): { block: Buffer; checksum: number } {
  const block = Buffer.alloc(BLOCK)
  writeOctal(block, FIELD.mode, 7, mode)
  writeOctal(block, FIELD.owner, 7, 0)
  writeOctal(block, FIELD.group, 7, 0)
  writeOctal(block, FIELD.mtime, 11, mtime)
  block.write(type, FIELD.type)
  block.write('ustar  ', FIELD.magic)
  // The checksum counts its own field as spaces.
  block.fill(' ', FIELD.checksum, FIELD.type)
  const checksum = sum(block, 0, BLOCK)
  block[FIELD.checksum + 6] = 0
  return { block, checksum }
}

const TEMPLATES = {
  file: template('0', 0o644, MTIME),
  folder: template('5', 0o755, MTIME),
  longName: template('L', 0o644, 0),
}

/** Passes the archive to `sink` in chunks. They share one buffer, so `sink` must not keep them. */
export function writeTar(files: SiteFile[], sink: (bytes: Buffer) => void): void {
  const archive = new Archive(sink)
  const folders = new Set<string>()
  for (const { name: relativeName, path, size } of files) {
    const name = `./${relativeName}`
    // Each folder gets a header before its first file, starting with "./".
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
      // GNU tar stores a long name as the content of an extra member, just before the real one.
      this.header('././@LongLink', 'longName', bytes.length + 1)
      for (let from = 0; from <= bytes.length; from += BLOCK)
        bytes.copy(buffer, this.#appendBlock(ZEROS), from, from + BLOCK)
    }
    const { block, checksum } = TEMPLATES[type]
    const at = this.#appendBlock(block)
    const copied = bytes.copy(buffer, at, 0, NAME_LENGTH)
    const sizeAt = at + FIELD.size
    if (size < 8 ** 11) writeOctal(buffer, sizeAt, 11, size)
    else {
      // From 8 GiB, a size does not fit in octal. A set top bit marks it as binary.
      buffer[sizeAt] = 0x80
      buffer.writeBigUInt64BE(BigInt(size), sizeAt + 4)
    }
    const nameAndSizeSum = sum(buffer, at, copied) + sum(buffer, sizeAt, 12)
    writeOctal(buffer, at + FIELD.checksum, 6, checksum + nameAndSizeSum)
  }

  content(path: string, size: number): void {
    const file = openSync(path, 'r')
    try {
      for (let left = size; left > 0;) {
        const length = Math.min(left, this.#makeRoom())
        const read = readSync(file, this.#buffer, this.#used, length, null)
        if (read === 0) throw new Error(`${path} changed while the site was being packed.`)
        this.#used += read
        left -= read
      }
    } finally {
      closeSync(file)
    }
    // Pad to a whole block.
    const end = Math.ceil(this.#used / BLOCK) * BLOCK
    this.#buffer.fill(0, this.#used, end)
    this.#used = end
  }

  /** Two empty blocks end a tar file. */
  end(): void {
    this.#appendBlock(ZEROS)
    this.#appendBlock(ZEROS)
    this.#sink(this.#buffer.subarray(0, this.#used))
  }

  /** Appends a block, and says where it starts. */
  #appendBlock(block: Buffer): number {
    this.#makeRoom()
    const start = this.#used
    this.#buffer.set(block, start)
    this.#used += BLOCK
    return start
  }

  /** Flushes the buffer if it is full, and returns how many bytes are free. */
  #makeRoom(): number {
    if (this.#used === this.#buffer.length) {
      this.#sink(this.#buffer)
      this.#used = 0
    }
    return this.#buffer.length - this.#used
  }
}
