// What a rule's cache record holds beside its inputs and outputs, as JSON in its `metadata`.
import type { CacheRecord } from '../../engine/index.ts'

export interface RuleMetadata {
  /** The prerequisites that it asked for as it ran, with their fingerprints. */
  asked: [key: string, fingerprint: string][]
  /** What its function read without declaring it. It is checked after `asked`, which may make it. */
  read: [key: string, fingerprint: string][]
  /**
   * The groups that depend on it and that named no file after its run, so that none is its output.
   */
  absent: string[]
  /** The files that its command names and that it created, without listing them as outputs. */
  wrote: string[]
  /** The files in its folders that an earlier run wrote, and this one did not. */
  orphans: string[]
  /** For an `always` rule that goes by time: its outputs' fingerprint, and when that last changed. */
  since: string[]
}

const isText = (value: unknown): value is string => typeof value === 'string'
const isPair = (value: unknown): value is [string, string] =>
  Array.isArray(value) && value.length === 2 && value.every(isText)

function listOf<T>(value: unknown, test: (item: unknown) => item is T): T[] {
  return Array.isArray(value) ? value.filter(test) : []
}

/** Most rules have the same metadata as the one before, so the last result is kept. */
let last: { text: string | undefined; metadata: RuleMetadata } = {
  text: undefined,
  metadata: { asked: [], read: [], absent: [], wrote: [], orphans: [], since: [] },
}

/** A restored cache may hold anything here. */
export function readMetadata(record: CacheRecord | undefined): Readonly<RuleMetadata> {
  const text = record?.metadata
  if (text === last.text) return last.metadata
  let stored: Partial<Record<keyof RuleMetadata, unknown>> | null = null
  try {
    stored = JSON.parse(text ?? 'null') as Record<keyof RuleMetadata, unknown> | null
  } catch {
    // Damaged metadata counts as none.
  }
  const metadata = {
    asked: listOf(stored?.asked, isPair),
    read: listOf(stored?.read, isPair),
    absent: listOf(stored?.absent, isText),
    wrote: listOf(stored?.wrote, isText),
    orphans: listOf(stored?.orphans, isText),
    since: listOf(stored?.since, isText),
  }
  last = { text, metadata }
  return metadata
}

export function writeMetadata(metadata: Partial<RuleMetadata>): string | undefined {
  const filled = Object.entries(metadata).filter(([, list]) => list.length > 0)
  return filled.length > 0 ? JSON.stringify(Object.fromEntries(filled)) : undefined
}
