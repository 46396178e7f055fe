// Digests, and reading files in pieces to take them.
import { createHash, hash as hashOnce } from 'node:crypto'
import { closeSync, openSync, readFileSync, readSync } from 'node:fs'

/** The first 132 bits of a SHA-256, in base64url. */
export type Digest = string & { readonly brand: 'Digest' }

const LENGTH = 22

/** Files up to this size are handled whole, and larger ones in pieces of it. */
export const CHUNK = 4 * 1024 * 1024

export function hash(data: string | Uint8Array): Digest {
  return hashOnce('sha256', data, 'base64url').slice(0, LENGTH) as Digest
}

/** Hashes the chunks, and hands each to `sink` on the way. */
export function hashChunks(
  chunks: Iterable<Uint8Array>,
  sink?: (chunk: Uint8Array) => void,
): Digest {
  const state = createHash('sha256')
  for (const chunk of chunks) {
    state.update(chunk)
    sink?.(chunk)
  }
  return state.digest('base64url').slice(0, LENGTH) as Digest
}

/** A range of an open file. It ends early if the file does. */
export function* readRange(fd: number, start: number, size: number): Generator<Buffer> {
  for (let done = 0; done < size;) {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK, size - done))
    const length = readSync(fd, chunk, 0, chunk.length, start + done)
    if (length === 0) return
    done += length
    yield chunk.subarray(0, length)
  }
}

/** `readFileSync`, less its own look at the size. */
export function readSmall(path: string, expectedSize: number): Buffer {
  const fd = openSync(path, 'r')
  try {
    const bytes = Buffer.allocUnsafe(expectedSize + 1)
    return readSync(fd, bytes, 0, bytes.length, 0) === expectedSize
      ? bytes.subarray(0, expectedSize)
      : readFileSync(fd)
  } finally {
    closeSync(fd)
  }
}

export function* readChunks(path: string, size: number): Generator<Buffer> {
  const fd = openSync(path, 'r')
  try {
    yield* readRange(fd, 0, size)
  } finally {
    closeSync(fd)
  }
}
