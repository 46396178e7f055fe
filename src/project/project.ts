// A project with its cache open: its loaders, and the steps of the one build that is run on it.
import {
  Cache,
  Failure,
  problemOf,
  stopOnSignals,
  type BuildEvent,
  type Engine,
} from '../engine/index.ts'
import { CodeCache, defineCodeInputs, Loader, Resolver } from '../loader/index.ts'
import { SITE_FOLDERS } from '../plugins/index.ts'
import { RuleSet, type Script } from '../rules/index.ts'
import { isSiteNamespace, SITE, type Site } from '../site/index.ts'
import { elapsed, projectPath, UserError, type Problem } from '../support/index.ts'
import type { CacheLease } from './cache-lease.ts'
import { findScript, type Config } from './config.ts'
import type { BuildOptions } from './options.ts'
import { WiredBuild } from './wired-build.ts'
import type { Report } from './report.ts'
import { ScriptReads } from './script-reads.ts'
import {
  addProblems,
  addResults,
  describeRules,
  nameEveryRule,
  NO_DEFAULT_TARGETS,
  outputsOfRules,
  warnOfNamedSources,
} from './fill-report.ts'
import { verify } from './verify.ts'

/** What the build script has turned out to ask for. */
interface Plan {
  config: Config
  ruleSet: RuleSet
  hasSite: boolean
}

export class Project {
  readonly scriptFile: string | undefined
  /**
   * make.ts has modules of its own, as it runs before the files that pages import may have been
   * generated.
   */
  readonly scriptLoader: Loader
  readonly script: Omit<Script, 'logger'>
  /** Set while targets are being built. */
  engine: Engine | undefined
  readonly #options: BuildOptions
  readonly #lease: CacheLease
  readonly #report: Report
  readonly #onEvent: ((event: BuildEvent) => void) | undefined
  readonly #loaders: Loader[] = []
  readonly #codeCaches: Record<'script' | 'page', CodeCache>
  /** The default targets were built, so the stat cache may forget the files that were not used. */
  #isWhole = false
  readonly #afterSaving: (() => void)[] = []

  constructor(
    options: BuildOptions,
    lease: CacheLease,
    report: Report,
    onEvent?: (event: BuildEvent) => void,
  ) {
    this.#options = options
    this.#lease = lease
    this.#report = report
    this.#onEvent = onEvent
    const { cache, local } = lease
    this.#codeCaches = {
      script: new CodeCache(cache.files, local, 'script'),
      page: new CodeCache(cache.files, local, 'page'),
    }
    this.scriptFile = findScript(cache.files)
    this.scriptLoader = this.#newLoader(cache)
    const reads = new ScriptReads(this.scriptLoader, this.scriptFile ?? 'make.ts')
    this.script = {
      file: this.scriptFile ?? 'make.ts',
      code: this.scriptLoader.code,
      reserveStdout: options.reserveStdout,
      trackReads: this.scriptFile ? (rule, ruleSet) => reads.track(rule, ruleSet) : undefined,
    }
  }

  get #hasSiteFolders(): boolean {
    return SITE_FOLDERS.some((name) => this.#lease.cache.files.stat(name)?.isDirectory())
  }

  /** Whether there is a site, whatever the build script says. Without one, nothing else is built. */
  get hasSite(): boolean {
    return !this.scriptFile || this.#options.source !== undefined || this.#hasSiteFolders
  }

  /** Whether the project's code may have left something on the global object. */
  get usedGlobalObject(): boolean {
    return this.#loaders.some(({ globalObject }) => globalObject)
  }

  problemOf(error: unknown): Problem {
    return problemOf(error, this.#locate, this.scriptFile)
  }

  /**
   * Never rejects. `withSite` is false for a script with its own Builder, which has only its own
   * targets.
   */
  async build(config: Config, withSite: boolean): Promise<void> {
    try {
      await this.#build(config, withSite && (config.site !== undefined || this.hasSite))
    } catch (error) {
      addProblems(this.#report, Failure.behind(error)?.problems ?? [problemOf(error, this.#locate)])
    } finally {
      this.engine = undefined
    }
  }

  /** Saves the cache. If a signal stopped the build, this is where the process ends. */
  close(): void {
    const began = elapsed()
    for (const codeCache of Object.values(this.#codeCaches)) codeCache.save()
    this.#report.cacheChanged = this.#lease.release(this.#isWhole)
    this.#report.phases.push({ name: 'writing the cache', ms: elapsed() - began })
    addProblems(this.#report, this.#lease.cache.warnings)
    for (const finish of this.#afterSaving) finish()
    // Last, as a signal may end the process above. The next build then gives these warnings.
    addProblems(this.#report, this.#lease.cache.registry.takeWarnings())
  }

  async #build(config: Config, hasSite: boolean): Promise<void> {
    const options = this.#options
    const { cache } = this.#lease
    const plan = this.#plan(config, hasSite)
    if (!plan) return
    if (hasSite) process.env.TZ = 'UTC'
    if (!options.shard && !options.listTargets) cache.takeParts()

    const build = this.#wire(plan, cache)
    const defaults = config.defaultTargetNames ?? (hasSite ? [SITE] : [])
    if (options.listTargets) return this.#list(build, defaults)
    const named = options.targets.length > 0 ? options.targets : defaults
    // A shard builds its pages alone: a rule that depends on the site must wait for all of it.
    const targets = options.shard ? [SITE] : named
    if (targets.length === 0) return addProblems(this.#report, [NO_DEFAULT_TARGETS])

    await this.#run(build, targets)
    if (!options.verify || this.#report.exitCode !== 0) return
    await verify(this.#report, targets, build, () => {
      const emptyCache = new Cache(cache.files.root, { registry: cache.registry })
      return this.#wire(plan, emptyCache, true)
    })
  }

  /** Undefined if the rules are faulty, which has then been reported. */
  #plan(config: Config, hasSite: boolean): Plan | undefined {
    if (this.#options.shard && !hasSite) {
      throw new UserError('Only a site can be built in shards, and this project has none.')
    }
    try {
      return { config, hasSite, ruleSet: new RuleSet(this.#lease.cache.files.root, config) }
    } catch (error) {
      addProblems(this.#report, [this.problemOf(error)])
      return undefined
    }
  }

  /** Sets a build up, and makes it the one that signals and uncaught errors stop. */
  #wire({ config, ruleSet, hasSite }: Plan, cache: Cache, isVerification = false): WiredBuild {
    const options = this.#options
    const publishedFolders = hasSite
      ? [...SITE_FOLDERS, projectPath(ruleSet.root, options.out)]
      : []
    const site = hasSite
      ? {
          options: { ...config.site, source: this.#sourceOption(config) },
          script: this.#loadedScript(),
          createLoader: (host: Site) => this.#newLoader(cache, host),
        }
      : undefined
    const build = new WiredBuild({
      cache,
      options: isVerification ? { ...options, checkLinks: 'off' } : options,
      ruleSet,
      script: { ...this.script, isProject: true, publishedFolders },
      site,
      engine: {
        force: options.force || isVerification,
        isVerification,
        listOutputs: options.verify,
        onEvent: isVerification ? undefined : this.#onEvent,
        locate: this.#locate,
      },
    })
    this.engine = build.engine
    this.#afterSaving.unshift(stopOnSignals(build.engine))
    return build
  }

  /** A project with nothing of ours in it is searched for a source folder. */
  #sourceOption({ site }: Config): string | undefined {
    const isBare = !this.scriptFile && !this.#hasSiteFolders
    return this.#options.source ?? site?.source ?? (isBare ? 'auto' : undefined)
  }

  async #run(build: WiredBuild, targets: string[]): Promise<void> {
    const { shard, targets: named } = this.#options
    if (build.site) build.rules.removePublishedOrphans()
    const failure = await build.run(targets)
    this.#prune(build)
    this.#fillReport(build, failure)
    if (failure) return
    if (shard) this.#lease.cache.leavePart(`${shard.index}-of-${shard.count}`)
    else this.#isWhole = named.length === 0
  }

  #fillReport({ engine, rules, site }: WiredBuild, failure: Failure | undefined): void {
    const report = this.#report
    const { shard, targets } = this.#options
    const { ruleSet } = rules.context
    addResults(report, engine, failure)
    nameEveryRule(report, failure, ruleSet)
    report.ruleOutputs = outputsOfRules(report, ruleSet)
    if (!shard) addProblems(report, warnOfNamedSources(targets, engine, ruleSet))
    if (!site) return
    addProblems(report, site.site.loader.warnings.values())
    report.notices.push(...site.site.notices)
    report.phases.push(...site.phases)
    report.mustStartOver = site.mustStartOver
  }

  async #list({ engine, rules, site }: WiredBuild, defaults: string[]): Promise<void> {
    const failure = await site?.discoverIfFree()
    addProblems(this.#report, [...engine.warnings, ...(failure?.problems ?? [])])
    const description = (name: string): string | undefined =>
      name === SITE ? 'All of pages/ and public/' : undefined
    const ofSite = site
      ?.names()
      .map((name) => ({ name, description: description(name), isDefault: defaults.includes(name) }))
    this.#report.targets = [...describeRules(rules.context.ruleSet, defaults), ...(ofSite ?? [])]
  }

  /** Drops the cache records that nothing needs any more. */
  #prune({ rules, site }: WiredBuild): void {
    rules.prune()
    if (site) return site.prune()
    for (const [owner, namespace] of this.#lease.cache.store.namespaces) {
      if (isSiteNamespace(owner)) namespace.prune(() => false)
    }
  }

  #loadedScript(): Site['script'] {
    const { scriptLoader: loader, scriptFile } = this
    return scriptFile === undefined ? undefined : { loader, module: loader.fetch(scriptFile) }
  }

  /** A loader for a site's pages or, with no site, for the build script. */
  #newLoader({ files, inputKinds }: Cache, site?: Site): Loader {
    const resolver = new Resolver(files)
    defineCodeInputs(inputKinds, files, resolver)
    const role = site
      ? { codeCache: this.#codeCaches.page, host: site, script: this.scriptLoader }
      : { codeCache: this.#codeCaches.script, main: this.scriptFile }
    const loader = new Loader({ files, inputKinds, resolver, records: true, ...role })
    this.#loaders.push(loader)
    return loader
  }

  readonly #locate = (error: unknown): ReturnType<Loader['places']['ofError']> =>
    this.#loaders.map((loader) => loader.places.ofError(error)).findLast((place) => place)
}
