// A pages/ or public/ turns off the search for a source folder, but it may be an app's or a Jekyll
// theme's. This warns where the build has most likely published the wrong thing.
import { isHtml, type Site, type SitePlugin } from '../../site/index.ts'
import type { PluginOptions } from '../options.ts'
import { findConfiguration, findSourceFolder } from './find.ts'

export function overlookedSource(site: Site, { source }: PluginOptions): SitePlugin | undefined {
  if (source !== undefined || site.script) return undefined
  return {
    name: 'overlooked source folder',
    check({ outputs }) {
      // Nearly every project has a README, so that alone counts only if the site has no page.
      const find = [...outputs].some(isHtml) ? findConfiguration : findSourceFolder
      const finding = find(site.engine.cache.files.root)
      if (!finding) return []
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
