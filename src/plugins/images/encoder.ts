// The process that encodes pictures, with sharp's WebAssembly build, which gives the same bytes on
// every system. scripts/bundle/codec.mjs bundles it. A change to the bytes needs a new RECIPE.
import { readFileSync } from 'node:fs'
import sharp, { type Sharp } from 'sharp'
import { hash, messageOf } from '../../support/index.ts'
import type { ImageFormat } from './options.ts'

export interface EncodeRequest {
  id: number
  /** Absolute. */
  file: string
  /** What the file held when the variant was named. */
  digest: string
  format: ImageFormat
  width: number
  height: number
}

export interface EncodeReply {
  id: number
  bytes?: Uint8Array
  error?: string
}

/** Without loss, a screenshot or a diagram takes less than this, and a photograph takes more. */
const MAX_LOSSLESS_BYTES_PER_PIXEL = 0.5

// Several threads on one picture could give other bytes. Each picture gets one instead.
sharp.concurrency(1)
sharp.cache(false)

async function encode({ file, digest, format, width, height }: EncodeRequest): Promise<Uint8Array> {
  const source = readFileSync(file)
  if (hash(source) !== digest) throw new Error('it changed during the build')
  // By default sharp converts to sRGB and drops the metadata. The header has been checked for size.
  const resized = (): Sharp =>
    sharp(source, { autoOrient: true, failOn: 'error', limitInputPixels: 200e6 }).resize(
      width,
      height,
      { fit: 'fill' },
    )

  if (format === 'png') return resized().png().toBuffer()
  if (format === 'jpeg')
    return resized().flatten({ background: '#fff' }).jpeg({ quality: 82 }).toBuffer()
  const isLossless = /^(?:\x89PNG|RIFF[^]{0,1000}VP8L)/.test(source.toString('latin1', 0, 1024))
  if (!isLossless) return resized().webp({ quality: 78, effort: 2 }).toBuffer()
  const exact = await resized().webp({ lossless: true, effort: 2 }).toBuffer()
  if (exact.length <= width * height * MAX_LOSSLESS_BYTES_PER_PIXEL) return exact
  return resized().webp({ quality: 90, smartSubsample: true, effort: 2 }).toBuffer()
}

process.on('message', (request: EncodeRequest) => {
  const reply = (result: Omit<EncodeReply, 'id'>): void =>
    void process.send!({ id: request.id, ...result })
  encode(request).then(
    // The result is a view of the codec's own memory.
    (bytes) => reply({ bytes: new Uint8Array(bytes) }),
    (error: unknown) => reply({ error: messageOf(error) }),
  )
})
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
