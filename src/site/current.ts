import type { Inputs } from '../engine/inputs.ts'
import type { Loader } from '../modules/loader.ts'
import type { Module } from '../modules/module.ts'
import type { Reading } from '../modules/recorder.ts'
import type { SiteContext } from './context.ts'
import type { Page } from './plan.ts'

/** Kept apart from the site's own code, so that importing the library does not load that. */
export const sites = new WeakMap<Loader, SiteContext>()

/** The pages that have begun to render. */
export const pages = new WeakMap<Inputs, Page>()

/** The page that a reading renders, or whose own module it evaluates. */
export function pageOf(
  site: SiteContext,
  reading: Reading,
): Pick<Page, 'output' | 'code'> | undefined {
  const evaluated = [...reading.reach].find(({ inputs }) => inputs === reading.inputs) as
    Module | undefined
  if (!evaluated) return pages.get(reading.inputs)
  const output = site.outputOfSource.get(evaluated.file)
  return output === undefined ? undefined : { output, code: evaluated.file }
}

export function siteOf(reading: Reading | undefined): SiteContext | undefined {
  return reading && sites.get(reading.loader)
}
