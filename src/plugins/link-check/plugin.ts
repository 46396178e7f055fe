// The link check. It is a cached task: most edits change no link, and then it has nothing to do.
import { cachedValue, type Inputs } from '../../engine/index.ts'
import { Module } from '../../loader/index.ts'
import {
  BASE_URL,
  type BuiltSite,
  type LinkedFile,
  type Site,
  type SitePlugin,
} from '../../site/index.ts'
import { folderOf, hash, liesIn, projectPath, type Problem } from '../../support/index.ts'
import type { PluginOptions } from '../options.ts'

export function linkCheck(
  site: Site,
  { checkLinks, allLinks }: PluginOptions,
): SitePlugin | undefined {
  if (checkLinks === 'off') return undefined
  const mode: Mode = {
    severity: checkLinks === 'error' ? 'error' : 'warning',
    isUnlimited: checkLinks === 'list' || allLinks === true,
  }
  return {
    name: 'link check',
    async check(built) {
      const declared = declaredInOutFolder(site)
      const json = await cachedValue(site.engine, site.namespace('link check'), {
        name: 'findings',
        definition: hash(JSON.stringify([mode, site.settings.out, declared, built.fingerprint()])),
        run: async (inputs) => JSON.stringify(await check(site, built, declared, mode, inputs)),
      })
      return JSON.parse(json) as Problem[]
    },
  }
}

interface Mode {
  severity: Problem['severity']
  isUnlimited: boolean
}

interface Declared {
  files: string[]
  folders: string[]
}

/** What rules make in the out folder. It counts even if absent, as they may run after the site. */
function declaredInOutFolder({ engine, settings: { out } }: Site): Declared {
  const declared: Declared = { files: [], folders: [] }
  for (const provider of engine.providers) {
    for (const [path, kind] of provider.declaredOutputs?.() ?? []) {
      if (!liesIn(path, out)) continue
      const name = path.slice(out.length + 1)
      if (kind !== 'folder') declared.files.push(name)
      if (kind !== 'file') declared.folders.push(name)
    }
  }
  return declared
}

/** Some files, and whatever lies in some folders. */
class Published extends Set<string> {
  readonly #folders: Set<string>

  constructor(files: string[], folders: string[]) {
    super(files)
    this.#folders = new Set(folders)
  }

  override has(file: string): boolean {
    if (super.has(file)) return true
    // A page at that address must be found instead, for its ids to be checked.
    if (super.has(`${file}.html`) || super.has(`${file}/index.html`)) return false
    if (file.endsWith('.html') && super.has(`${file.slice(0, -'.html'.length)}/index.html`))
      return false
    for (let up = folderOf(file); up; up = folderOf(up)) if (this.#folders.has(up)) return true
    return false
  }
}

async function check(
  site: Site,
  built: BuiltSite,
  declared: Declared,
  mode: Mode,
  inputs: Inputs,
): Promise<Problem[]> {
  const { files, inputKinds } = site.engine.cache
  const { settings, basePath } = site
  const modulesBehind = new Map<string, string[]>()
  inputs.include(site.common)
  inputs.add(...site.settingInput(BASE_URL))
  const { checkLinks } = await import('./findings.ts')
  return checkLinks<LinkedFile>({
    root: files.root,
    outDir: files.absolute(settings.out),
    basePath,
    baseUrl: settings.baseUrl,
    severity: mode.severity,
    limit: mode.isUnlimited ? Infinity : undefined,
    outputs: new Published([...built.outputs, ...declared.files], declared.folders),
    // A library's style sheet often names fonts and pictures that a site does without.
    documents: built
      .linkedFiles()
      .filter(({ output }) => !/\.css$|manifest(?:\.json)?$/.test(output)),
    beforeReading: (file) => inputKinds.addTo(inputs, 'file', file),
    beforeListing: (folder) => inputKinds.addTo(inputs, 'list', projectPath(files.root, folder)),
    async beforeReporting(documents) {
      for (const file of new Set(documents.flatMap(({ modules }) => modules))) {
        modulesBehind.set(file, await importsOf(site, file))
      }
    },
    relatedSources: ({ modules }) => modules.flatMap((file) => modulesBehind.get(file)!),
  })
}

/** A module, and the project's modules that it imports at any depth. None of them is run. */
async function importsOf({ loader }: Site, file: string): Promise<string[]> {
  await loader.isIndependent(file)
  return [...loader.fetch(file).reach()].flatMap((unit) =>
    unit instanceof Module ? unit.file : [],
  )
}
