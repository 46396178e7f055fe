// The cache is saved when a build ends, so one that is killed forgets what its rules made. This note outlives it.
import { statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { hash } from './hash.ts'
import type { LocalFolder } from './local-folder.ts'
import type { Survey } from './rule-outputs.ts'

const VERSION = 'trail 1'
const BEAT_MS = 500

/** Paths that appeared during a run, or after it was killed: its command may have gone on. */
export type Strays = Map<string, 'during' | 'late'>

interface Note {
  settled: string[]
  late: string[]
}

/** What was in a rule's folders when its last run began. The note's own time says until when that run may have gone on. */
export class Trail {
  readonly #local: LocalFolder
  readonly #name: string
  #beat: NodeJS.Timeout | undefined

  /** A note says nothing of what was outside the `paths` that were looked at. */
  constructor(local: LocalFolder, paths: string[]) {
    this.#local = local
    this.#name = `trail-${hash(paths.join('\0'))}`
  }

  /** Notes the start of a run. Returns what the last one may have made, and `isKnown` does not account for. */
  begin(now: Survey, isKnown: (path: string) => boolean): Strays {
    const strays: Strays = new Map()
    const note = this.#local.read(this.#name, VERSION) as Note | undefined
    if (note) {
      const [settled, late] = [new Set(note.settled), new Set(note.late)]
      const { mtimeMs: until, ctimeMs: lastBeat } = statSync(join(this.#local.path, this.#name))
      const wasKilled = until - lastBeat > BEAT_MS
      for (const [path, { ctimeMs }] of now) {
        if (settled.has(path) || isKnown(path)) continue
        if (ctimeMs < until && !late.has(path)) strays.set(path, 'during')
        else if (wasKilled || late.has(path)) strays.set(path, 'late')
      }
    }
    // This run may be killed too, and then they are still to be accounted for.
    const next: Note = {
      settled: [...now.keys()].filter((path) => !strays.has(path)),
      late: [...strays.keys()].filter((path) => strays.get(path) === 'late'),
    }
    this.#local.write(this.#name, VERSION, next)
    this.#runsFor(2 * BEAT_MS)
    this.#beat = setInterval(() => this.#runsFor(2 * BEAT_MS), BEAT_MS).unref()
    return strays
  }

  end(): void {
    clearInterval(this.#beat)
    this.#runsFor(1)
  }

  #runsFor(ms: number): void {
    const until = new Date(Date.now() + ms)
    try {
      utimesSync(join(this.#local.path, this.#name), until, until)
    } catch {
      // With no note, no file is taken for the rule's.
    }
  }
}
