// What the stages and the plug-ins of one build share.
import { inputKey, Inputs, type Engine, type Namespace } from '../engine/index.ts'
import type { Loader, Module } from '../loader/index.ts'
import { hash, toolVersion } from '../support/index.ts'
import type { Recording } from '../tracking/index.ts'
import { Catalog } from './discover/catalog.ts'
import type { SitePlugin } from './plugin.ts'
import type { SiteSettings } from './settings.ts'

/** The name of the site's target, and the start of the names of its cache namespaces. */
export const SITE = 'site'

/** The names of the settings that only some pages depend on. */
export const BASE_URL = 'the base URL'
export const TODAY = 'the day'

const SETTING = 'setting'
const HOSTS = 'hosts'

type PluginWith<Hook extends keyof SitePlugin> = SitePlugin & Required<Pick<SitePlugin, Hook>>

export interface SiteParts {
  engine: Engine
  settings: SiteSettings
  /** The build script, if the project has one. */
  script?: { loader: Loader; module: Module }
  createLoader(host: Site): Loader
  createPlugins(site: Site): SitePlugin[]
}

export class Site {
  readonly engine: Engine
  readonly settings: SiteSettings
  readonly script: SiteParts['script']
  /** Loads pages and layouts. */
  readonly loader: Loader
  readonly plugins: readonly SitePlugin[]
  readonly catalog = new Catalog()
  /** '' or '/repo'. */
  readonly basePath: string
  /** The inputs of every page. */
  readonly common = new Inputs()
  /** Lines that tell the user how the project was understood. They are not problems. */
  readonly notices: string[] = []
  readonly today = new Date().toISOString().slice(0, 10)
  readonly #settingValues = new Map<string, string>()
  readonly #parts = new Map<unknown, unknown>()
  readonly #pluginsByHook = new Map<keyof SitePlugin, SitePlugin[]>()
  // These names are keys in many maps, and a string that is joined anew has to be hashed anew.
  readonly #owners = new Map<string, string>()
  readonly #paths = new Map<string, string>()

  constructor({ engine, settings, script, createLoader, createPlugins }: SiteParts) {
    this.engine = engine
    this.settings = settings
    this.script = script
    this.basePath = settings.baseUrl ? new URL(settings.baseUrl).pathname.slice(0, -1) : ''
    this.loader = createLoader(this)
    this.loader.volatile.vouchFor(settings.pure)
    this.#defineInputs()
    this.plugins = createPlugins(this)
    this.defineCommonSetting('the list of plug-ins', describePageHooks(this))
  }

  /** The site that the code of a recording runs for, if it runs for one. */
  static of(recording: Recording | undefined): Site | undefined {
    const host = recording?.loader.host
    return host instanceof Site ? host : undefined
  }

  /** This build's one instance of a class, made on first use. */
  once<T>(Part: new (site: Site) => T): T {
    let part = this.#parts.get(Part) as T | undefined
    if (part === undefined) this.#parts.set(Part, (part = new Part(this)))
    return part
  }

  /** The plug-ins that have a hook, in their order. A page asks for many hooks, and few have any one. */
  pluginsWith<Hook extends keyof SitePlugin>(hook: Hook): readonly PluginWith<Hook>[] {
    let found = this.#pluginsByHook.get(hook)
    if (!found) this.#pluginsByHook.set(hook, (found = this.plugins.filter((one) => one[hook])))
    return found as PluginWith<Hook>[]
  }

  /** The cache records of one kind. A whole build drops those that it did not ask for. */
  namespace(kind: string): Namespace {
    let owner = this.#owners.get(kind)
    if (owner === undefined) this.#owners.set(kind, (owner = `${SITE}/${kind}`))
    return this.engine.cache.store.namespace(owner)
  }

  /** An output's path, which is also its name as a target. */
  pathOf(output: string): string {
    let path = this.#paths.get(output)
    if (path === undefined) this.#paths.set(output, (path = `${this.settings.out}/${output}`))
    return path
  }

  /** Names a value that tasks can depend on. `--explain` says that "`name` changed". */
  defineSetting(name: string, value: string): void {
    this.#settingValues.set(name, value)
  }

  /** Defines a setting that every page depends on. */
  defineCommonSetting(name: string, value: string): void {
    this.defineSetting(name, value)
    this.common.add(...this.settingInput(name))
  }

  /** The key and the fingerprint of a setting, for `Inputs.add` or `Recording.note`. */
  settingInput(name: string): [key: string, fingerprint: string] {
    return [inputKey(SETTING, name), this.#settingValues.get(name) ?? '']
  }

  /**
   * A link with a host is checked only if the host is the site's own. So a page depends on the
   * site's host only while that is among its hosts, and `serve` can share pages with `build`.
   */
  dependOnHosts(inputs: Inputs, hosts: string[]): void {
    if (hosts.length > 0) this.engine.cache.inputKinds.addTo(inputs, HOSTS, hosts.join(' '))
  }

  #defineInputs(): void {
    const { inputKinds } = this.engine.cache
    const { baseUrl = '', pure } = this.settings
    const ownHost = baseUrl && new URL(baseUrl).host
    inputKinds.define(SETTING, {
      fingerprint: (name) => this.#settingValues.get(name) ?? '',
      describe: (name) => `${name} changed`,
    })
    inputKinds.define(HOSTS, {
      fingerprint: (hosts) => (hosts.split(' ').includes(ownHost) ? baseUrl : ''),
      describe: () => `${BASE_URL} changed`,
    })
    this.defineSetting(BASE_URL, baseUrl)
    this.defineSetting(TODAY, this.today)

    const common = {
      'the version of tsx-pages': toolVersion(),
      'the version of Node': process.version,
      // A Linux distribution builds the same Node with its own ICU, zlib and OpenSSL.
      "a version of Node's libraries": hash(JSON.stringify(process.versions)),
      'the operating system or the processor': `${process.platform} ${process.arch}`,
      // Of all the Intl classes, this one answers without loading ICU's data, which takes 20 ms.
      'the locale': new Intl.PluralRules().resolvedOptions().locale,
      'the path of the base URL': this.basePath,
      // What a package gave before it was vouched for is not trusted afterwards.
      'site.pure': pure.toSorted().join(),
    }
    for (const [name, value] of Object.entries(common)) this.defineCommonSetting(name, value)
  }
}

/** Adding or removing a hook that takes part in rendering changes every page. */
function describePageHooks(site: Site): string {
  const hooks = ['preprocess', 'body', 'layoutProps', 'page', 'head', 'extract', 'needsOf'] as const
  const names = hooks.map((hook) => site.pluginsWith(hook).map(({ name }) => name))
  return hash(JSON.stringify(names))
}
