// The format of Markdown documents.
import {
  documentFormat,
  type Body,
  type BodyText,
  type Job,
  type Site,
  type SitePlugin,
  type Syntax,
} from '../../site/index.ts'
import type { PluginOptions } from '../options.ts'
import type { MarkdownParser, Plugin } from '../project/api.ts'
import { runHook } from '../project/plugins.ts'
import { MarkdownAhead } from './ahead.ts'
import { parseMarkdown } from './markdown.ts'

export const MARKDOWN = /\.(?:md|markdown)$/i

const SETTING = 'site.highlight'
const EXTENSIONS = 'the list of Markdown plug-ins'

/** The comments that a body may start with, and then its first block. */
const FIRST_BLOCK = /^(?:\s*<!--[^]*?-->)*\s*\n?( {0,3}#[ \t].*|.+\n {0,3}=+[ \t]*(?=\n|$))/
const LINK_DEFINITION = /^ {0,3}\[[^\]\n]+\]:.*/gm

export function markdown(site: Site, options: PluginOptions): SitePlugin {
  const highlight = options.highlight ?? false
  const extenders = (options.plugins ?? []).filter((plugin) => plugin.markdown)
  const ahead = new MarkdownAhead(highlight)
  site.defineSetting(SETTING, String(highlight))
  site.defineCommonSetting(EXTENSIONS, extenders.map(({ name }) => name).join('\n'))

  function parse({ body, file, bodyLine }: BodyText, job: Job): Body {
    job.inputs.add(...site.settingInput(SETTING))
    const settings = { highlight, file, bodyLine }
    if (extenders.length === 0) return ahead.take(file, body) ?? parseMarkdown(body, settings)

    // A plug-in's rules run while the body is parsed, so what they read then is recorded too.
    const call = { hook: 'markdown', source: file, job } as const
    const extend = (parser: MarkdownParser): void => {
      for (const plugin of extenders) {
        void runHook(site, { ...call, name: plugin.name }, () => applyHook(plugin, parser))
      }
    }
    const name = extenders.map((plugin) => plugin.name).join(' or ')
    return runHook(site, { ...call, name }, () =>
      parseMarkdown(body, { ...settings, extend }),
    ) as Body
  }

  function openingTitle(text: BodyText, job: Job): string | undefined {
    const heading = FIRST_BLOCK.exec(text.body)?.[1]
    if (heading === undefined) return undefined
    // A heading often ends in badges, whose links are defined further down.
    const definitions = heading.includes('[') ? (text.body.match(LINK_DEFINITION) ?? []) : []
    const [first] = parse({ ...text, body: [heading, ...definitions].join('\n\n') }, job).headings
    return first?.level === 1 ? first.text.trim() : undefined
  }

  const syntax: Syntax = { parse, openingTitle }
  // A plug-in's code cannot be sent to another thread.
  if (extenders.length === 0) syntax.prefetch = ({ file, body }) => ahead.add(file, body)
  return {
    name: 'Markdown',
    format: documentFormat(site, MARKDOWN, syntax),
    close: () => ahead.stop(),
  }
}

function applyHook(plugin: Plugin, parser: MarkdownParser): void {
  const result: unknown = plugin.markdown!(parser)
  if (!(result instanceof Promise)) return
  result.catch(() => {})
  throw new Error('it cannot be async. Await what it needs at the top of the build script.')
}
