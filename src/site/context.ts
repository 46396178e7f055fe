import { Inputs, type Engine, type Namespace } from '../engine/index.ts'
import type { Loader } from '../loader/index.ts'
import { hash, toolVersion, type Problem } from '../support/index.ts'
import { AssetRules } from '../plugins/bundle/assets.ts'
import { Collections } from './collections.ts'
import { MarkdownAhead } from '../plugins/markdown/ahead.ts'
import type { Post } from './post.ts'
import type { SiteSettings } from './settings.ts'
import { StateLeaks } from './render/state-leaks.ts'
import { resolveRelative } from '../plugins/links/relative.ts'
import { urlOf } from './discover/addresses.ts'

/** What the pages of one build share. */
export class SiteContext {
  readonly engine: Engine
  readonly loader: Loader
  readonly settings: SiteSettings
  readonly namespace: Namespace
  /** '' or '/repo'. */
  readonly basePath: string
  /** The published Markdown pages, by source, in order. */
  readonly posts = new Map<string, Post>()
  /** The output of each source that has exactly one. */
  readonly outputOfSource = new Map<string, string>()
  readonly collections: Collections
  readonly assets: AssetRules
  readonly leaks: StateLeaks
  readonly ahead: MarkdownAhead
  /** The inputs of every page. */
  readonly common = new Inputs()
  /** The warnings of the pages that are rendering, which are cached with them. */
  readonly warningsOf = new WeakMap<Inputs, Problem[]>()
  readonly today = new Date().toISOString().slice(0, 10)

  constructor(engine: Engine, loader: Loader, settings: SiteSettings) {
    this.engine = engine
    this.loader = loader
    this.settings = settings
    this.namespace = engine.cache.store.namespace('site')
    this.basePath = settings.baseUrl ? new URL(settings.baseUrl).pathname.slice(0, -1) : ''
    this.collections = new Collections(this)
    this.ahead = new MarkdownAhead(settings.highlight ?? false)
    this.assets = new AssetRules(this)
    loader.volatile.vouchFor(settings.pure ?? [])
    this.leaks = new StateLeaks(this)

    const { inputKinds } = engine.cache
    const common: Record<string, string> = {
      'the version of tsx-pages': toolVersion(),
      'the version of Node': process.version,
      // A Linux distribution builds the same Node with its own ICU, zlib and OpenSSL.
      "a version of Node's libraries": hash(JSON.stringify(process.versions)),
      'the operating system or the processor': `${process.platform} ${process.arch}`,
      // Of all the Intl classes, this one answers without loading ICU's data, which takes 20 ms.
      'the locale': new Intl.PluralRules().resolvedOptions().locale,
      'the base URL': settings.baseUrl ?? '',
      // What a package gave before it was vouched for is not trusted afterwards.
      'site.pure': [...(settings.pure ?? [])].sort().join(),
    }
    const values: Record<string, string> = {
      ...common,
      'site.highlight': String(settings.highlight ?? false),
      'the day': this.today,
    }
    inputKinds.define('setting', {
      fingerprint: (name) => values[name] ?? '',
      describe: (name) => `${name} changed`,
    })
    for (const [name, value] of Object.entries(common)) this.common.add(`setting:${name}`, value)
    inputKinds.define('link', {
      fingerprint: (source, url) => this.resolveLink(source, url) ?? '',
      describe: (_source, url) => `its link to ${url} leads elsewhere`,
    })
  }

  /** An output's name as a target. */
  pathOf(output: string): string {
    return `${this.settings.out}/${output}`
  }

  /** Where a relative link in a Markdown source leads, if it names another source. */
  resolveLink(source: string, url: string): string | undefined {
    return resolveRelative(url, source, (other) => {
      const output = this.outputOfSource.get(other)
      return output === undefined ? undefined : urlOf(output)
    })
  }
}
