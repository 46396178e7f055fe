import type { Loader } from '../modules/loader.ts'
import type { Reading } from '../modules/recorder.ts'
import type { SiteContext } from './context.ts'

/** Kept apart from the site's own code, so that importing the library does not load that. */
export const sites = new WeakMap<Loader, SiteContext>()

export function siteOf(reading: Reading | undefined): SiteContext | undefined {
  return reading && sites.get(reading.loader)
}
