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
import { Pass } from './pass.ts'
import type { Report } from './report.ts'
import { ScriptReads } from './script-reads.ts'
import {
  addProblems,
  addResults,
  describeRules,
  nameEveryRule,
  NO_DEFAULT_TARGETS,
  outputsOfRules,
  plainSources,
} from './tally.ts'
import { differences } from './verify.ts'

/** A project with its cache open: its code, and the one build that is run on it. */
export class Project {
  readonly scriptFile: string | undefined
  /** make.ts has modules of its own, as it runs before the files that pages import may have been generated. */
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
  #isWhole = false
  #afterSaving: (() => void)[] = []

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

  get hasSiteFolders(): boolean {
    return SITE_FOLDERS.some((name) => this.#lease.cache.files.stat(name)?.isDirectory())
  }

  /** Whether the project's code may have left something on the global object. */
  get usedGlobalObject(): boolean {
    return this.#loaders.some(({ globalObject }) => globalObject)
  }

  problemOf(error: unknown): Problem {
    return problemOf(error, this.#locate, this.scriptFile)
  }

  /** Never rejects. `withSite` is false for a script with its own Builder, which has only its own targets. */
  async build(config: Config, withSite: boolean): Promise<void> {
    try {
      await this.#build(config, withSite && (config.site !== undefined || this.hasSiteFolders))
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
    const report = this.#report
    const { cache } = this.#lease
    let ruleSet: RuleSet
    try {
      ruleSet = new RuleSet(cache.files.root, config)
    } catch (error) {
      return addProblems(report, [this.problemOf(error)])
    }
    if (!hasSite && !this.scriptFile) {
      const hint = 'Check the path, or start a site with: tsx-pages init'
      throw new UserError(
        'There is nothing to build: the project has no pages/, public/ or make.ts.',
        { hint },
      )
    }
    if (options.shard && !hasSite)
      throw new UserError('Only a site can be built in shards, and this project has none.')
    if (hasSite) process.env.TZ = 'UTC'
    if (!options.shard && !options.listTargets) cache.takeParts()

    const out = projectPath(ruleSet.root, options.out)
    const publishedFolders = hasSite ? [...SITE_FOLDERS, out] : []
    const start = (on: Cache, isVerification: boolean): Pass => {
      const site = hasSite
        ? {
            options: config.site ?? {},
            script: this.#loadedScript(),
            createLoader: (host: Site) => this.#newLoader(on, host),
          }
        : undefined
      const onEvent = isVerification ? undefined : this.#onEvent
      const engine = {
        force: options.force || isVerification,
        isVerification,
        listOutputs: options.verify,
        onEvent,
        locate: this.#locate,
      }
      const pass = new Pass({
        cache: on,
        options: isVerification ? { ...options, checkLinks: 'off' } : options,
        ruleSet,
        script: { ...this.script, isProject: true, publishedFolders },
        site,
        engine,
      })
      this.engine = pass.engine
      this.#afterSaving.unshift(stopOnSignals(pass.engine))
      return pass
    }
    const pass = start(cache, false)
    const defaults = config.defaultTargetNames ?? (hasSite ? [SITE] : [])
    if (options.listTargets) return this.#list(pass, defaults)

    // What depends on the site must wait for the whole of it.
    const targets = options.shard ? [SITE] : options.targets.length > 0 ? options.targets : defaults
    if (targets.length === 0) return addProblems(report, [NO_DEFAULT_TARGETS])
    if (hasSite) pass.rules.removePublishedOrphans()
    const failure = await pass.build(targets)
    this.#prune(pass)
    addResults(report, pass.engine, failure)
    nameEveryRule(report, failure, ruleSet)
    report.ruleOutputs = outputsOfRules(report, ruleSet)
    addProblems(report, plainSources(options.shard ? [] : options.targets, pass.engine, ruleSet))
    addProblems(report, hasSite ? this.#loaders.at(-1)!.warnings.values() : [])
    report.phases.push(...(pass.site?.phases ?? []))
    this.#isWhole = !failure && !options.shard && options.targets.length === 0
    if (options.shard && !failure)
      cache.leavePart(`${options.shard.index}-of-${options.shard.count}`)
    if (!options.verify || report.exitCode !== 0) return

    const began = elapsed()
    const clean = start(new Cache(cache.files.root, { registry: cache.registry }), true)
    // A rule's folder is cleared of what it made, as before any other run.
    for (const [key, { outputs }] of pass.rules.context.namespace.records) {
      clean.rules.context.namespace.set(key, { definition: '', inputs: [], outputs })
    }
    const cleanFailure = await clean.build(targets)
    addProblems(
      report,
      cleanFailure?.problems ?? differences(pass.engine.outputs!, clean.engine.outputs!),
    )
    // Rules are verified in place, so both builds have these files.
    const leftovers = pass.rules.context.orphanWarnings
    report.problems = report.problems.filter((problem) => !leftovers.includes(problem))
    addProblems(
      report,
      leftovers.map((problem) => ({ ...problem, severity: 'error' })),
    )
    report.phases.push({ name: 'verifying', ms: elapsed() - began })
  }

  async #list({ engine, rules, site }: Pass, defaults: string[]): Promise<void> {
    const failure = await site?.discoverIfFree()
    addProblems(this.#report, [...engine.warnings, ...(failure?.problems ?? [])])
    const description = (name: string): string | undefined =>
      name === SITE ? 'All of pages/ and public/' : undefined
    const ofSite = site
      ?.names()
      .map((name) => ({ name, description: description(name), isDefault: defaults.includes(name) }))
    this.#report.targets = [...describeRules(rules.context.ruleSet, defaults), ...(ofSite ?? [])]
  }

  #prune({ rules, site }: Pass): void {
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

  readonly #locate = (error: unknown): ReturnType<Loader['locate']> =>
    this.#loaders.map((loader) => loader.locate(error)).findLast((place) => place)
}
