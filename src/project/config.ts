import type { Files } from '../engine/index.ts'
import { BUILDER_OPTIONS, type BuilderOptions } from '../rules/index.ts'
import type { SiteOptions } from '../site/index.ts'
import { BOOLEAN, checkShape, OBJECT, STRINGS, UserError } from '../support/index.ts'

/** The default export of make.ts. */
export interface Config extends BuilderOptions {
  site?: SiteOptions
}

export function findScript(files: Files): string | undefined {
  const found = ['make.ts', 'make.tsx', 'make.js', 'make.mjs'].filter((name) => files.stat(name))
  if (found.length > 1)
    throw new UserError(`The project has both ${found[0]} and ${found[1]}.`, { hint: 'Keep one.' })
  return found[0]
}

function checkPackageName(name: string): void {
  if (/^(@[^/*:]+\/)?[^/*:@.][^/*:@]*$/.test(name)) return
  throw new UserError(
    `site.pure has ${JSON.stringify(name)}, which is not the name of a package.`,
    {
      hint: "Give its whole name, with no path or version, as in 'luxon' or '@scope/name'.",
    },
  )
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
  const { site = {} } = value as Config
  checkShape('site', site, {
    prereqs: STRINGS,
    sitemap: BOOLEAN,
    highlight: BOOLEAN,
    pure: STRINGS,
  })
  site.pure?.forEach(checkPackageName)
  return value
}
