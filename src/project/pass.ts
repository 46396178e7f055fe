import { format } from 'node:util'
import {
  type Engine,
  Failure,
  type BuildEvent,
  type Cache,
  type EngineOptions,
} from '../engine/index.ts'
import type { Loader } from '../loader/index.ts'
import {
  createEngine,
  type RuleProvider,
  type Logger,
  type RuleSet,
  type Script,
} from '../rules/index.ts'
import { checkOutFolder, SITE, Site, type SiteOptions } from '../site/index.ts'
import { projectPath, UserError } from '../support/index.ts'
import type { BuildOptions } from './options.ts'

export interface PassSetup {
  cache: Cache
  options: BuildOptions
  ruleSet: RuleSet
  script: Omit<Script, 'logger'>
  /** Unset for a project with no site. */
  site?: { options: SiteOptions; loader: Loader }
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
  readonly site: Site | undefined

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
    if (site) {
      if (ruleSet.find(SITE)) {
        throw new UserError(
          `A rule cannot be named "${SITE}": that is the target of pages/ and public/.`,
          {
            file: script.file,
          },
        )
      }
      const { baseUrl, checkLinks, drafts, shard } = options
      const out = projectPath(ruleSet.root, options.out)
      checkOutFolder(cache.files, out)
      this.site = new Site(engine, site.loader, ruleSet, {
        ...site.options,
        out,
        baseUrl,
        checkLinks,
        drafts,
        shard,
      })
      engine.addProvider(this.site)
    }
  }

  async build(targets: string[]): Promise<Failure | undefined> {
    const keys = targets.map((name) => this.rules.ruleSet.keyOf(name))
    const outcomes = await this.engine.build(keys)
    // A promise that a page left to fail is reported on the next turn of the loop.
    await new Promise((resolve) => setImmediate(resolve))
    return Failure.among(outcomes)
  }
}
