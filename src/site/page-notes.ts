// What is cached with a page, so that the later phases need not open it.
// It is two lines of JSON. The first is the same for most pages, and the second is parsed only when the links are checked.
import type { Problem } from '../support/index.ts'
import type { AssetUse } from '../plugins/bundle/assets.ts'

export interface PageNeeds {
  assets?: AssetUse[]
  warnings?: Problem[]
}

export interface PageLinks {
  /** Unset, the link check does not look into the file. */
  links?: string[]
  ids?: string[]
  asWritten?: boolean
}

export function writeNotes({
  assets = [],
  warnings = [],
  links,
  ids = [],
  asWritten,
}: PageNeeds & PageLinks): string {
  const needs = assets.length + warnings.length > 0 ? JSON.stringify({ assets, warnings }) : ''
  return `${needs}\n${links ? JSON.stringify(asWritten ? [links, ids, true] : [links, ids]) : ''}`
}

export function distinctNeeds(notes: string[]): PageNeeds[] {
  const lines = new Set<string>()
  for (const note of notes) if (note[0] === '{') lines.add(note.slice(0, note.indexOf('\n')))
  return [...lines].map((line) => JSON.parse(line) as PageNeeds)
}

export function linksOf(note: string): PageLinks {
  const line = note.slice(note.indexOf('\n') + 1)
  const [links, ids, asWritten] = line ? (JSON.parse(line) as [string[], string[], boolean?]) : []
  return { links, ids, asWritten }
}
