// Rules whose work is done in this process, and whose inputs are discovered as they run: pages, copies and plain values.
// Their files go through the write queue, which the caller drains before anything else may look at them.
import type { Engine } from './engine.ts'
import { MISSING } from './files.ts'
import type { Built } from './graph.ts'
import { CHUNK, hash, readChunks, type Digest } from './hash.ts'
import { Inputs } from './inputs.ts'
import { attempt, then, type MaybePromise } from './maybe-promise.ts'
import { UserError } from './problem.ts'
import type { Shelf } from './shelf.ts'
import type { Entry, Output } from './state.ts'
import { blobOf } from './store.ts'

export interface ValueRule {
  /** The entry's name on its shelf. */
  name: string
  recipe: string
  make(inputs: Inputs): MaybePromise<string>
}

export interface FileRule {
  name: string
  recipe: string
  /** The file, which is also the target's name. It never comes from the cache. */
  path: string
  make(inputs: Inputs): MaybePromise<{ bytes: Uint8Array; value?: string }>
}

export interface Generated extends Built {
  value?: string
}

/** Gives a rule's value, from the cache if its inputs still hold. */
export function derive(engine: Engine, shelf: Shelf, rule: ValueRule): MaybePromise<string> {
  const entry = shelf.get(rule.name)
  return then(engine.staleness(entry, rule.recipe), (reason) => {
    if (reason === undefined && entry?.value !== undefined) return entry.value
    const inputs = new Inputs()
    return then(rule.make(inputs), (value) => {
      shelf.set(rule.name, { recipe: rule.recipe, inputs: [], outputs: [], value }, inputs)
      return value
    })
  })
}

/** Brings a generated file up to date: leaves it, restores it, or makes it. */
export function generate(engine: Engine, shelf: Shelf, rule: FileRule): MaybePromise<Generated> {
  const entry = shelf.get(rule.name)
  return then(engine.staleness(entry, rule.recipe), (reason) => {
    const output = entry?.outputs[0]
    if (reason === undefined && output) {
      const content = engine.cache.files.content(rule.path)
      if (content === output.content) {
        engine.upToDate++
        return finish(engine, rule, entry)
      }
      const restore = (): boolean =>
        engine.isDryRun
          ? blobOf(output) !== undefined
          : restoreFile(engine, rule.path, output, undefined, true)
      if (content === MISSING && restore()) {
        engine.restored.push({ target: rule.path, reason: 'its output was missing', ms: 0 })
        return finish(engine, rule, entry)
      }
      reason = content === MISSING ? 'its output was missing' : 'its output was changed'
    }
    reason ??= 'it is not in the cache'
    if (engine.isDryRun) {
      engine.cache.registry.makeWayFor(rule.path, engine.cache.files.content(rule.path))
      return { ...engine.pretend(rule.path, reason), value: entry?.value }
    }
    const done = engine.begin(rule.path, reason)
    const inputs = new Inputs()
    return attempt(
      () =>
        then(rule.make(inputs), ({ bytes, value }) => {
          const made = {
            recipe: rule.recipe,
            inputs: [],
            outputs: [keep(engine, rule.path, bytes, output)],
            value,
          }
          shelf.set(rule.name, made, inputs)
          done()
          return finish(engine, rule, made)
        }),
      (error) => {
        shelf.invalidate(rule.name)
        throw error
      },
    )
  })
}

function finish(engine: Engine, rule: FileRule, { outputs, value }: Entry): Generated {
  const fingerprint = outputs[0]!.content
  noteOutput(engine, rule.path, fingerprint)
  return { fingerprint, value }
}

/** Records that a generated file has this digest, or will once the queue has written it. */
export function noteOutput(engine: Engine, path: string, digest: string): void {
  engine.outputs?.set(path, digest)
  if (!engine.options.rehearsal) engine.cache.registry.confirm(path, digest)
}

/** Whether a file has to be written. If so, bytes of a person's that are in its place are saved. */
function makeWay(engine: Engine, path: string, digest: string): boolean {
  const { files, registry } = engine.cache
  if (engine.options.rehearsal || files.content(path) === digest) return false
  // A second look, as a person may have saved the file since this build first saw it.
  if (files.content(path) !== MISSING) registry.makeWayFor(path, files.load(path).content)
  return true
}

function keep(engine: Engine, path: string, bytes: Uint8Array, before: Output | undefined): Output {
  const { writeQueue, store } = engine.cache
  const content = hash(bytes)
  if (makeWay(engine, path, content)) writeQueue.add(path, bytes, content)
  if (before?.content === content && blobOf(before) && !engine.options.force) return before
  return { content, ...store.pack?.append([bytes]) }
}

/** Returns false, and writes nothing, unless the pack has exactly the bytes that the output names. */
export function restoreFile(
  engine: Engine,
  path: string,
  output: Output,
  mode?: number,
  queued = false,
): boolean {
  const { writer, writeQueue, store } = engine.cache
  const blob = blobOf(output)
  const { pack } = store
  if (!blob || !pack) return false
  if (blob.size > CHUNK) {
    if (writer.stream(path, () => pack.read(blob), output.content, mode)) return true
  } else {
    const bytes = pack.readWhole(blob)
    if (hash(bytes) === output.content) {
      if (queued) writeQueue.add(path, bytes, output.content as Digest)
      else writer.write(path, bytes, output.content as Digest, mode)
      return true
    }
  }
  store.condemn(output)
  return false
}

/** A copy needs no entry: the source is its cache. */
export function copy(engine: Engine, source: string, path: string): Built {
  const { files, writer, writeQueue } = engine.cache
  const stats = files.stat(source)
  if (!stats?.isFile()) {
    throw new UserError(stats ? 'This is not a regular file.' : 'This link leads to nothing.', {
      file: source,
    })
  }
  const { content, bytes } = files.load(source, stats)
  if (!makeWay(engine, path, content)) engine.upToDate++
  else if (engine.isDryRun) engine.copied++
  else {
    if (bytes) writeQueue.add(path, bytes, content as Digest)
    else writer.stream(path, () => readChunks(files.absolute(source), stats.size))
    engine.copied++
  }
  noteOutput(engine, path, content)
  return { fingerprint: content }
}
