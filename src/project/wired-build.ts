// Wires a project's rules and its site to one engine, as two providers of targets.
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
import { DOCS_THEME } from '../themes/index.ts'
import type { BuildOptions } from './options.ts'

export interface BuildSetup {
  cache: Cache
  options: BuildOptions
  ruleSet: RuleSet
  script: Omit<Script, 'logger'>
  /** Unset for a project with no site. */
  site?: { options: SiteOptions; script: Site['script']; createLoader(site: Site): Loader }
  engine: EngineOptions
}

/**
 * What rules log becomes events, unless the script has a logger of its own. `console` does not count
 * as one, so that -q, -v and the progress line apply to it.
 */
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

/** A build that is ready to run. `--verify` makes a second one. */
export class WiredBuild {
  readonly engine: Engine
  readonly rules: RuleProvider
  readonly site: SiteProvider | undefined

  constructor({ cache, options, ruleSet, script, site, engine: engineOptions }: BuildSetup) {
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
    const { baseUrl, checkLinks, allLinks, drafts, shard, wanted } = options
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
          wanted,
          pure,
          prereqs: prereqs.map((name) => ruleSet.keyOf(name)),
        },
        script: site.script,
        createLoader: site.createLoader,
        createPlugins: (host) =>
          createPlugins(host, { ...site.options, checkLinks, allLinks, theme: DOCS_THEME }),
      }),
    )
    engine.addProvider(this.site)
  }

  async run(targets: string[]): Promise<Failure | undefined> {
    const keys = targets.map((name) => this.rules.context.ruleSet.keyOf(name))
    const outcomes = await this.engine.build(keys)
    // A promise that a page left to fail is reported on the next turn of the loop.
    await new Promise((resolve) => setImmediate(resolve))
    return Failure.among(outcomes)
  }
}
