import type { Problem } from '../engine/problem.ts'
import type { AssetUse } from './asset-rules.ts'

/** What is cached with a page, so that the later phases need not open it. */
export interface PageNotes {
  /** Unset, the link check does not look into the file. */
  links?: string[]
  ids?: string[]
  asWritten?: boolean
  assets?: AssetUse[]
  warnings?: Problem[]
}

export function writeNotes({ assets, warnings, ...rest }: PageNotes): string {
  return JSON.stringify({
    ...rest,
    assets: assets?.length ? assets : undefined,
    warnings: warnings?.length ? warnings : undefined,
  })
}

export function readNotes(value: string | undefined): PageNotes {
  return value === undefined ? {} : (JSON.parse(value) as PageNotes)
}
