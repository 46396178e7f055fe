// A pages/ or public/ turns off the search for a source folder, but it may be an app's or a Jekyll
// theme's. This warns where the build has most likely published the wrong thing.
import { isHtml, type Site, type SitePlugin } from '../../site/index.ts'
import type { PluginOptions } from '../options.ts'
import { findSourceFolder } from './find.ts'

export function overlookedSource(site: Site, { source }: PluginOptions): SitePlugin | undefined {
  if (source !== undefined || site.script) return undefined
  return {
    name: 'overlooked source folder',
    check({ outputs }) {
      const finding = findSourceFolder(site.engine.cache.files.root)
      // Nearly every project has a README, so that alone counts only if the site has no page.
      const hasPages = [...outputs].some(isHtml)
      if (!finding || (hasPages && !finding.isConfigured)) return []
      return [
        {
          severity: 'warning',
          message: `${finding.sign} is passed over, because the project has a pages/ or public/ folder.`,
          hint: 'To publish that site, set source to auto in the workflow, or pass --source auto. To keep this one, add a make.ts.',
        },
      ]
    },
  }
}
