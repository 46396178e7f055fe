import type { CacheRecord } from '../../engine/index.ts'

/** What a rule's entry keeps in its `value`. */
export interface Notes {
  /** The prerequisites that it asked for as it ran, with their fingerprints. */
  asked: [key: string, fingerprint: string][]
  /** What its function read without declaring it. It is checked after `asked`, which may make it. */
  read: [key: string, fingerprint: string][]
  /** The groups that depend on it and that named no file after its run, so that none is its output. */
  absent: string[]
  /** The files that its command names and that it created, without listing them as outputs. */
  wrote: string[]
  /** The files in its folders that an earlier run wrote, and this one did not. */
  left: string[]
  /** For an `always` rule that goes by time: its outputs' fingerprint, and when that last changed. */
  since: string[]
}

const isText = (value: unknown): value is string => typeof value === 'string'
const isPair = (value: unknown): value is [string, string] =>
  Array.isArray(value) && value.length === 2 && value.every(isText)

function listOf<T>(value: unknown, test: (item: unknown) => item is T): T[] {
  return Array.isArray(value) ? value.filter(test) : []
}

/** Most rules have the same notes as the one before. */
let last: { text: string | undefined; notes: Notes } = {
  text: undefined,
  notes: { asked: [], read: [], absent: [], wrote: [], left: [], since: [] },
}

/** A restored cache may hold anything here. */
export function readNotes(entry: CacheRecord | undefined): Readonly<Notes> {
  const text = entry?.metadata
  if (text === last.text) return last.notes
  let stored: Partial<Record<keyof Notes, unknown>> | null = null
  try {
    stored = JSON.parse(text ?? 'null') as Record<keyof Notes, unknown> | null
  } catch {
    // As good as none.
  }
  const notes = {
    asked: listOf(stored?.asked, isPair),
    read: listOf(stored?.read, isPair),
    absent: listOf(stored?.absent, isText),
    wrote: listOf(stored?.wrote, isText),
    left: listOf(stored?.left, isText),
    since: listOf(stored?.since, isText),
  }
  last = { text, notes }
  return notes
}

export function writeNotes(notes: Partial<Notes>): string | undefined {
  const filled = Object.entries(notes).filter(([, list]) => list.length > 0)
  return filled.length > 0 ? JSON.stringify(Object.fromEntries(filled)) : undefined
}
