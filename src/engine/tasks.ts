// Cached tasks that run in this process, and whose inputs are discovered as they run.
import {
  attempt,
  CHUNK,
  hash,
  readChunks,
  then,
  UserError,
  type Digest,
  type MaybePromise,
} from '../support/index.ts'
import type { Namespace } from './cache/namespace.ts'
import type { CacheRecord, Output } from './cache/record.ts'
import { STALE, type Engine } from './engine.ts'
import { MISSING } from './fs/files.ts'
import type { Built } from './graph.ts'
import { Inputs } from './inputs/inputs.ts'

interface CachedTask<Result> {
  /** The name of its record in the namespace. */
  name: string
  /** Stands for the task itself. With another definition, it runs again. */
  definition: string
  /** Does the work, and adds to `inputs` all that it uses. */
  run(inputs: Inputs): MaybePromise<Result>
}

export type ValueTask = CachedTask<string>

export interface FileTask extends CachedTask<{ bytes: Uint8Array; metadata?: string }> {
  /** The file, which is also the target's name. A path is never taken from the cache. */
  path: string
}

export interface BuiltFile extends Built {
  /** What the task gave with the bytes, on this build or an earlier one. */
  metadata?: string
}

/** Gives a task's value, from the cache if its inputs still hold. */
export function cachedValue(
  engine: Engine,
  namespace: Namespace,
  task: ValueTask,
): MaybePromise<string> {
  const { name, definition } = task
  const record = namespace.get(name)
  return then(engine.whyStale(record, definition), (reason) => {
    if (reason === undefined && record?.metadata !== undefined) return record.metadata
    const inputs = new Inputs()
    return then(task.run(inputs), (metadata) => {
      namespace.set(name, { definition, inputs: [], outputs: [], metadata }, inputs)
      return metadata
    })
  })
}

/** Leaves a task's file as it is, restores it, or makes it. Call it within `engine.writeFiles`. */
export function cachedFile(
  engine: Engine,
  namespace: Namespace,
  task: FileTask,
): MaybePromise<BuiltFile> {
  const record = namespace.get(task.name)
  return then(engine.whyStale(record, task.definition), (staleness) => {
    const reason = staleness ?? reuseOutput(engine, task.path, record!.outputs[0])
    if (reason === undefined) return resultOf(engine, task.path, record!)
    if (engine.isDryRun) {
      engine.cache.registry.makeWayFor(task.path, engine.cache.files.content(task.path))
      return { ...engine.pretend(task.path, reason), metadata: record?.metadata }
    }
    const forgetSuccess = (error: unknown): never => {
      namespace.invalidate(task.name)
      throw error
    }
    return attempt(() => runFileTask(engine, namespace, task, reason), forgetSuccess)
  })
}

/** A copy needs no record, as the source is its cache. Call it within `engine.writeFiles`. */
export function copyOutput(engine: Engine, source: string, path: string): Built {
  const { files, writeQueue } = engine.cache
  const stats = files.stat(source)
  if (!stats?.isFile()) {
    const message = stats ? 'This is not a regular file.' : 'This link leads to nothing.'
    throw new UserError(message, { file: source })
  }
  const { content, bytes } = files.load(source, stats)
  if (makeWay(engine, path, content)) {
    if (!engine.isDryRun) {
      if (bytes) writeQueue.add(path, bytes, content as Digest)
      else copyLargeFile(engine, source, stats.size, { path, digest: content })
    }
    engine.countCopied()
  } else {
    engine.countUpToDate()
  }
  registerOutput(engine, path, content)
  return { fingerprint: content }
}

function copyLargeFile(
  { cache }: Engine,
  source: string,
  size: number,
  output: { path: string; digest: string },
): void {
  cache.registry.announce([output])
  cache.writer.stream(output.path, () => readChunks(cache.files.absolute(source), size))
}

/** Counts a file as up to date if it already has this digest. Returns whether it has. */
export function keepIfUnchanged(engine: Engine, path: string, digest: string): boolean {
  if (engine.cache.files.content(path) !== digest) return false
  engine.countUpToDate()
  registerOutput(engine, path, digest)
  return true
}

/**
 * Returns false, and writes nothing, unless the pack has exactly the bytes that `output` names. A
 * file that `isClaimed` in the out folder may be written later, by the queue.
 */
export function restoreFile(
  engine: Engine,
  path: string,
  output: Output,
  mode?: number,
  isClaimed = false,
): boolean {
  const { writer, writeQueue, store, registry } = engine.cache
  const blob = store.blobOf(output)
  const { pack } = store
  if (!blob || !pack) return false
  if (blob.size > CHUNK) {
    if (isClaimed) registry.announce([{ path, digest: output.content }])
    if (writer.stream(path, () => pack.read(blob), output.content, mode)) return true
  } else {
    const bytes = pack.readWhole(blob)
    const digest = hash(bytes)
    if (digest === output.content) {
      if (isClaimed) writeQueue.add(path, bytes, digest)
      else writer.write(path, bytes, digest, mode)
      return true
    }
  }
  store.condemn(blob)
  return false
}

/**
 * Leaves or restores the output of a record whose inputs hold, or else says why the task must run.
 */
function reuseOutput(engine: Engine, path: string, output: Output | undefined): string | undefined {
  if (!output) return STALE.notCached
  const content = engine.cache.files.content(path)
  if (content === output.content) {
    engine.countUpToDate()
    return undefined
  }
  if (content !== MISSING) return STALE.outputChanged
  const isRestored = engine.isDryRun
    ? engine.cache.store.blobOf(output) !== undefined
    : restoreFile(engine, path, output, undefined, true)
  if (!isRestored) return STALE.outputMissing
  engine.reportRestored(path)
  return undefined
}

function runFileTask(
  engine: Engine,
  namespace: Namespace,
  task: FileTask,
  reason: string,
): MaybePromise<BuiltFile> {
  const { name, definition, path } = task
  const reportBuilt = engine.begin(path, reason)
  const inputs = new Inputs()
  return then(task.run(inputs), ({ bytes, metadata }) => {
    const output = writeAndStore(engine, path, bytes, namespace.get(name)?.outputs[0])
    const record = { definition, inputs: [], outputs: [output], metadata }
    namespace.set(name, record, inputs)
    reportBuilt()
    return resultOf(engine, path, record)
  })
}

/** Bytes that the file, or the pack, already has are not written there again. */
function writeAndStore(engine: Engine, path: string, bytes: Uint8Array, stored?: Output): Output {
  const { writeQueue, store } = engine.cache
  const content = hash(bytes)
  if (makeWay(engine, path, content)) writeQueue.add(path, bytes, content)
  if (stored?.content === content && store.blobOf(stored) && !engine.options.force) return stored
  return { content, ...store.pack?.append([bytes]) }
}

/** Whether a file has to be written. If so, any bytes of a person's in its place go to the trash. */
function makeWay(engine: Engine, path: string, digest: string): boolean {
  const { files, registry } = engine.cache
  const content = files.content(path)
  if (engine.options.isVerification || content === digest) return false
  // It is looked at afresh, as a person may have saved it since this build first saw it.
  if (content !== MISSING) registry.makeWayFor(path, files.load(path).content)
  return true
}

function resultOf(engine: Engine, path: string, { outputs, metadata }: CacheRecord): BuiltFile {
  const fingerprint = outputs[0]!.content
  registerOutput(engine, path, fingerprint)
  return { fingerprint, metadata }
}

/** Records that a file has this digest, or will have once the queue has written it. */
function registerOutput(engine: Engine, path: string, digest: string): void {
  engine.outputs?.set(path, digest)
  if (!engine.options.isVerification) engine.cache.registry.confirm(path, digest)
}
