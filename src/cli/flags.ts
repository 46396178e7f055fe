// The flags of each command, as tables that drive both the parser and `--help`. The flags that a
// make.ts script also takes, such as `--jobs`, are in library/flags.ts.
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { ruleFlags, type FlagTable, type FlagValues, type RuleFlags } from '../library/flags.ts'
import { parseBaseUrl, parseCheckLinks, type BuildOptions } from '../project/index.ts'
import { UserError } from '../support/index.ts'

/** The flags that say which site is meant, and how it is published. */
export const siteFlags = {
  path: { type: 'string', value: 'DIR', help: "The project's folder (default: .)" },
  source: {
    type: 'string',
    value: 'DIR',
    help: 'A folder of existing Markdown to publish, or auto to look for one',
  },
  out: {
    type: 'string',
    value: 'DIR',
    help: 'The output folder, relative to the project (default: _site)',
  },
  'base-url': {
    type: 'string',
    value: 'URL',
    help: "The site's address, such as https://name.github.io/repo/",
  },
  'check-links': {
    type: 'string',
    value: 'MODE',
    help: 'On a broken link: warn (the default), error or off',
  },
  drafts: { type: 'boolean', help: 'Include drafts' },
} as const satisfies FlagTable

export const buildFlags = {
  ...siteFlags,
  verify: { type: 'boolean', help: 'Compare the cached result with a clean build' },
  shard: { type: 'string', value: 'I/N', help: 'Build only part I of N of the pages' },
  ...ruleFlags,
} as const satisfies FlagTable

const { explain, jobs, serial, parallel, verbose, quiet, help } = ruleFlags

export const serveFlags = {
  port: {
    type: 'string',
    value: 'N',
    help: 'The port, or 0 for any (default: the first free one from 8080)',
  },
  ...siteFlags,
  ...{ explain, jobs, serial, parallel, verbose, quiet, help },
} as const satisfies FlagTable

export const initFlags = { help } as const satisfies FlagTable

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Checks the flags that `build` and `serve` share, and turns them into the options of a build. */
export function readOptions(values: FlagValues<typeof siteFlags>, rules: RuleFlags): BuildOptions {
  const root = resolve(values.path ?? '.')
  if (!isFolder(root))
    throw new UserError(`--path must be a folder, and ${JSON.stringify(values.path)} is not one.`)
  const baseUrl = values['base-url']
  return {
    root,
    source: values.source,
    out: values.out ?? '_site',
    targets: rules.targets,
    baseUrl: baseUrl === undefined ? undefined : parseBaseUrl('--base-url', baseUrl),
    checkLinks: parseCheckLinks('--check-links', values['check-links'] ?? 'warn'),
    allLinks: rules.verbose || rules.json,
    drafts: values.drafts,
    force: rules.force,
    jobs: rules.jobs,
    concurrency: rules.concurrency,
  }
}
