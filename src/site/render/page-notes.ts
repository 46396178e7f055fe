// What is cached with an output, so that the later stages need not open it.
//
// The notes are lines of JSON, and each stage parses only the line that it needs. The first has the
// needs and the warnings, and is the same for most pages. The second has the links. Then comes one
// for each plug-in with an `extract` hook.
import type { Problem } from '../../support/index.ts'
import type { Site } from '../site.ts'
import { SharedLists, type PackedList } from './shared-lists.ts'

export interface Notes {
  /** By plug-in, what its `needsOf` hook gave. */
  needs: Record<string, unknown[]>
  warnings: Problem[]
  /** Unset for a file that the link check does not look into. */
  links?: { links: string[]; ids: string[]; asWritten?: boolean }
  extracted?: unknown[]
}

type LinksLine = [links: PackedList, ids: PackedList, asWritten?: true]

export function writeNotes(site: Site, { needs, warnings, links, extracted = [] }: Notes): string {
  const hasNeeds = warnings.length + Object.keys(needs).length > 0
  const lines = [hasNeeds ? JSON.stringify({ needs, warnings }) : '', '']
  if (links) {
    const lists = site.once(SharedLists)
    const line: LinksLine = [lists.pack(links.links), lists.pack(links.ids)]
    if (links.asWritten) line[2] = true
    lines[1] = JSON.stringify(line)
  }
  for (const value of extracted) lines.push(JSON.stringify(value) ?? '')
  return lines.join('\n')
}

function lineOf(notes: string, index: number): string {
  let start = 0
  for (let skipped = 0; skipped < index; skipped++) {
    start = notes.indexOf('\n', start) + 1
    if (start === 0) return ''
  }
  const end = notes.indexOf('\n', start)
  return notes.slice(start, end < 0 ? undefined : end)
}

/** The needs and the warnings of many outputs. Outputs that agree count once. */
export function distinctNeeds(allNotes: string[]): Pick<Notes, 'needs' | 'warnings'>[] {
  const lines = new Set<string>()
  for (const notes of allNotes) if (notes[0] === '{') lines.add(lineOf(notes, 0))
  return Array.from(lines, (line) => JSON.parse(line) as Notes)
}

/** Stands for an output's links and ids, without parsing them. */
export function linksFingerprint(notes: string): string {
  return lineOf(notes, 1)
}

export function linksOf(site: Site, notes: string): Notes['links'] {
  const line = lineOf(notes, 1)
  if (line === '') return undefined
  const [links, ids, asWritten] = JSON.parse(line) as LinksLine
  const lists = site.once(SharedLists)
  return { links: lists.unpack(links), ids: lists.unpack(ids), asWritten }
}

/** The packed lists in an output's notes. */
export function listsOf(notes: string): PackedList[] {
  const line = lineOf(notes, 1)
  return line === '' ? [] : ((JSON.parse(line) as LinksLine).slice(0, 2) as PackedList[])
}

/** What the `index`th `extract` hook gave, as JSON. Empty if it gave nothing. */
export function extractedJson(notes: string, index: number): string {
  return lineOf(notes, 2 + index)
}
