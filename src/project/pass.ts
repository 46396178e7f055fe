import { format } from 'node:util'
import type { Logger } from '../engine/build-rule.ts'
import type { Cache } from '../engine/cache.ts'
import { Engine, type EngineOptions } from '../engine/engine.ts'
import type { BuildEvent } from '../engine/events.ts'
import { Failure } from '../engine/failure.ts'
import { projectPath } from '../engine/paths.ts'
import { UserError } from '../engine/problem.ts'
import { RuleTargets, type Script } from '../engine/rule-targets.ts'
import type { Rulebook } from '../engine/rulebook.ts'
import { sources } from '../engine/sources.ts'
import type { Loader } from '../modules/loader.ts'
import { checkOutFolder } from '../site/out-folder.ts'
import type { SiteOptions } from '../site/settings.ts'
import { SITE, Site } from '../site/site.ts'
import type { BuildOptions } from './options.ts'

export interface PassSetup {
  cache: Cache
  options: BuildOptions
  book: Rulebook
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
  readonly rules: RuleTargets
  readonly site: Site | undefined

  constructor({ cache, options, book, script, site, engine: engineOptions }: PassSetup) {
    const serial = options.concurrency === 'serial' || book.options.concurrencyMode === 'serial'
    const engine = (this.engine = new Engine(cache, {
      ...engineOptions,
      jobs: serial ? 1 : options.jobs,
    }))
    this.rules = new RuleTargets(engine, book, {
      ...script,
      logger: loggerFor(book.options.logger, engineOptions.onEvent),
    })
    engine.targets.push(this.rules)
    if (site) {
      if (book.find(SITE)) {
        throw new UserError(
          `A rule cannot be named "${SITE}": that is the target of pages/ and public/.`,
          {
            file: script.file,
          },
        )
      }
      const { baseUrl, checkLinks, drafts, shard } = options
      const out = projectPath(book.root, options.out)
      checkOutFolder(cache.files, out)
      this.site = new Site(engine, site.loader, book, {
        ...site.options,
        out,
        baseUrl,
        checkLinks,
        drafts,
        shard,
      })
      engine.targets.push(this.site)
    }
    engine.targets.push(sources(engine))
  }

  async build(targets: string[]): Promise<Failure | undefined> {
    const keys = targets.map((name) => this.rules.book.keyOf(name))
    const { files } = this.engine.cache
    files.stamps.scout(files.root)
    const outcomes = await this.engine.needAll(keys, [])
    await this.engine.graph.idle()
    this.site?.finish()
    this.rules.noteEditsToSite()
    this.engine.cache.registry.saveList()
    // A promise that a page left to fail is reported on the next turn of the loop.
    await new Promise((resolve) => setImmediate(resolve))
    return Failure.among(outcomes)
  }
}
