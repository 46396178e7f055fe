// Finds the build script, and checks what it exports.
import type { Files } from '../engine/index.ts'
import { checkSiteOptions, type SiteOptions } from '../plugins/index.ts'
import { BUILDER_OPTIONS, type BuilderOptions } from '../rules/index.ts'
import { checkShape, OBJECT, UserError } from '../support/index.ts'

/** The default export of make.ts. */
export interface Config extends BuilderOptions {
  /** The site's options. */
  site?: SiteOptions
}

export function findScript(files: Files): string | undefined {
  const found = ['make.ts', 'make.tsx', 'make.js', 'make.mjs'].filter((name) => files.stat(name))
  if (found.length > 1)
    throw new UserError(`The project has both ${found[0]} and ${found[1]}.`, { hint: 'Keep one.' })
  return found[0]
}

export function checkConfig(value: unknown): Config {
  if (
    typeof value !== 'object' ||
    value === null ||
    Object.getPrototypeOf(value) !== Object.prototype
  ) {
    throw new UserError(
      'The default export must be a plain object, such as { rules, defaultTargetNames, site }.',
    )
  }
  checkShape('The default export', value, { ...BUILDER_OPTIONS, site: OBJECT })
  checkSiteOptions((value as Config).site ?? {})
  return value
}
