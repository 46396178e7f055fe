import type { Inputs } from '../engine/index.ts'
import type { Module } from '../loader/index.ts'
import type { Recording } from '../tracking/index.ts'
import type { SiteContext } from './context.ts'
import type { Page } from './plan.ts'

/** Kept apart from the site's own code, so that importing the library does not load that. */
export const sites = new WeakMap<Recording['loader'], SiteContext>()

/** The pages that have begun to render. */
export const pages = new WeakMap<Inputs, Page>()

/** The page that a recording renders, or whose own module it evaluates. */
export function pageOf(
  site: SiteContext,
  recording: Recording,
): Pick<Page, 'output' | 'code'> | undefined {
  const evaluated = [...recording.reach].find(({ inputs }) => inputs === recording.inputs) as
    Module | undefined
  if (!evaluated) return pages.get(recording.inputs)
  const output = site.outputOfSource.get(evaluated.file)
  return output === undefined ? undefined : { output, code: evaluated.file }
}

export function siteOf(recording: Recording | undefined): SiteContext | undefined {
  return recording && sites.get(recording.loader)
}
