// Converts the Markdown of one site: with its options and its plug-ins, and ahead of time on a
// second thread where that pays.
import type { Body, BodyText, Job, Site } from '../../site/index.ts'
import type { Problem } from '../../support/index.ts'
import type { PluginOptions } from '../options.ts'
import type { MarkdownParser, Plugin } from '../project/api.ts'
import { runHook } from '../project/plugins.ts'
import { SourceFolder } from '../source/source-folder.ts'
import { MarkdownAhead } from './ahead.ts'
import type { MarkdownWarning } from './env.ts'
import { parseMarkdown } from './markdown.ts'
import { withDefaults, type MarkdownSettings, type TextPlace } from './options.ts'
import type { ParsedMarkdown, RenderOptions } from './renderer.ts'

const HIGHLIGHT = 'site.highlight'

/** Gives the parser's warnings their file, and their lines in it. */
export function asProblems(warnings: MarkdownWarning[] = [], place: TextPlace): Problem[] {
  const { file, bodyLine = 1 } = place
  return warnings.map(({ message, hint, line }) =>
    file === undefined
      ? { severity: 'warning', message: `in the text for markdown(), ${message}` }
      : { severity: 'warning', message, hint, file, line: bodyLine + line },
  )
}

/** The converter that the Markdown plug-in made for a site. */
export function converterOf({ plugins }: Site): Converter {
  return (plugins.find((plugin) => 'converter' in plugin) as unknown as { converter: Converter })
    .converter
}

export class Converter {
  readonly #site: Site
  readonly #settings: MarkdownSettings
  /** The project's plug-ins that have a `markdown` hook. */
  readonly #plugins: Plugin[]
  readonly #ahead: MarkdownAhead

  constructor(site: Site, options: PluginOptions) {
    this.#site = site
    this.#settings = { ...withDefaults(options.markdown), highlight: options.highlight ?? false }
    this.#plugins = (options.plugins ?? []).filter((plugin) => plugin.markdown)
    this.#ahead = new MarkdownAhead(this.#settings)

    const { highlight, ...others } = this.#settings
    const names = this.#plugins.map(({ name }) => name)
    site.defineSetting(HIGHLIGHT, String(highlight))
    site.defineCommonSetting('site.markdown', JSON.stringify(others))
    site.defineCommonSetting('the list of Markdown plug-ins', names.join('\n'))
  }

  get #hasPlugins(): boolean {
    return this.#plugins.length > 0
  }

  prefetch({ file, body }: BodyText): void {
    this.#followGenerator()
    // A plug-in's code cannot be sent to another thread.
    if (!this.#hasPlugins) this.#ahead.add(file, body)
  }

  /**
   * `job` gets the warnings, and all that the result depends on beside the text. `dialect` changes
   * the parser for another syntax, in place of the project's plug-ins.
   */
  convert(
    { body, ...place }: { body: string } & TextPlace,
    job: Job,
    dialect?: RenderOptions['extend'],
  ): Body {
    this.#followGenerator()
    job.inputs.add(...this.#site.settingInput(HIGHLIGHT))
    const parsed =
      this.#hasPlugins && !dialect
        ? this.#parseWithPlugins(body, place, job)
        : (this.#ahead.take(place.file ?? '', body) ??
          parseMarkdown(body, { ...this.#settings, ...place, extend: dialect }))
    if (parsed.warnings) job.warnings.push(...asProblems(parsed.warnings, place))
    return parsed
  }

  close(): void {
    this.#ahead.stop()
  }

  /** The generator is known only once the source folder is mounted, which records it as an input. */
  #followGenerator(): void {
    this.#settings.headingIds ??= this.#site.once(SourceFolder).generator?.headingIds ?? 'github'
  }

  #parseWithPlugins(body: string, place: TextPlace, job: Job): ParsedMarkdown {
    const site = this.#site
    const call = { hook: 'markdown', source: place.file, job } as const
    const extend = (parser: MarkdownParser): void => {
      for (const plugin of this.#plugins) {
        void runHook(site, { ...call, name: plugin.name }, () => applyHook(plugin, parser))
      }
    }
    // Their rules run during the parse, so that counts as a call of their hooks too: what they
    // read then is recorded, and what they throw is reported as theirs.
    const name = this.#plugins.map((plugin) => plugin.name).join(' or ')
    const parse = (): ParsedMarkdown => parseMarkdown(body, { ...this.#settings, ...place, extend })
    return runHook(site, { ...call, name }, parse) as ParsedMarkdown
  }
}

function applyHook(plugin: Plugin, parser: MarkdownParser): void {
  const result: unknown = plugin.markdown!(parser)
  if (!(result instanceof Promise)) return
  result.catch(() => {})
  throw new Error('it cannot be async. Await what it needs at the top of the build script.')
}
