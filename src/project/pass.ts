// Wires the rules and the site to one engine.
import { format } from 'node:util'
import {
  type Engine,
  Failure,
  type BuildEvent,
  type Cache,
  type EngineOptions,
} from '../engine/index.ts'
import type { Loader } from '../loader/index.ts'
import { createPlugins, SITE_FOLDERS, type SiteOptions } from '../plugins/index.ts'
import {
  createEngine,
  type RuleProvider,
  type Logger,
  type RuleSet,
  type Script,
} from '../rules/index.ts'
import { checkOutFolder, SITE, Site, SiteProvider } from '../site/index.ts'
import { projectPath, UserError } from '../support/index.ts'
import type { BuildOptions } from './options.ts'

export interface PassSetup {
  cache: Cache
  options: BuildOptions
  ruleSet: RuleSet
  script: Omit<Script, 'logger'>
  /** Unset for a project with no site. */
  site?: { options: SiteOptions; script: Site['script']; createLoader(site: Site): Loader }
  engine: EngineOptions
}

/** The reporter prints for `console` too, so that -q, -v and a progress line hold for what rules log. */
function loggerFor(
  own: Logger | undefined,
  onEvent: ((event: BuildEvent) => void) | undefined,
): Logger {
  const send =
    (level: 'error' | 'warn' | 'info') =>
    (...values: unknown[]): void =>
      onEvent?.({ type: 'log', level, text: format(...values) })
  return own && own !== console
    ? own
    : { error: send('error'), warn: send('warn'), log: send('info') }
}

/** One engine, with the project's rules and its site as targets. `--verify` makes a second. */
export class Pass {
  readonly engine: Engine
  readonly rules: RuleProvider
  readonly site: SiteProvider | undefined

  constructor({ cache, options, ruleSet, script, site, engine: engineOptions }: PassSetup) {
    const logger = loggerFor(ruleSet.options.logger, engineOptions.onEvent)
    const jobs = options.concurrency === 'serial' ? 1 : options.jobs
    const { engine, rules } = createEngine(
      cache,
      ruleSet,
      { ...script, logger },
      { ...engineOptions, jobs },
    )
    this.engine = engine
    this.rules = rules
    if (!site) return
    if (ruleSet.find(SITE)) {
      const message = `A rule cannot be named "${SITE}": that is the target of pages/ and public/.`
      throw new UserError(message, { file: script.file })
    }
    const { baseUrl, checkLinks, drafts, shard } = options
    const { prereqs = [], pure = [] } = site.options
    const out = projectPath(ruleSet.root, options.out)
    checkOutFolder(cache.files, out, SITE_FOLDERS)
    this.site = new SiteProvider(
      new Site({
        engine,
        settings: {
          out,
          baseUrl,
          drafts,
          shard,
          pure,
          prereqs: prereqs.map((name) => ruleSet.keyOf(name)),
        },
        script: site.script,
        createLoader: site.createLoader,
        createPlugins: (host) => createPlugins(host, { ...site.options, checkLinks }),
      }),
    )
    engine.addProvider(this.site)
  }

  async build(targets: string[]): Promise<Failure | undefined> {
    const keys = targets.map((name) => this.rules.context.ruleSet.keyOf(name))
    const outcomes = await this.engine.build(keys)
    // A promise that a page left to fail is reported on the next turn of the loop.
    await new Promise((resolve) => setImmediate(resolve))
    return Failure.among(outcomes)
  }
}
