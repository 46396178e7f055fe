// `markdown.mdx`: documents that import and use components.
//
// Their Markdown goes through the site's own parser, so it has every feature and the same ids.
// syntax.ts sets the JavaScript aside as that runs, and module.ts puts the two together as a module,
// which the loader then treats as it does any other.
import { readFileSync } from 'node:fs'
import type { Inputs } from '../../engine/index.ts'
import { Module } from '../../loader/index.ts'
import { renderNow, type Child } from '../../markup/index.ts'
import {
  documentFormat,
  DocumentLoader,
  Job,
  preprocessed,
  runInModule,
  splitSource,
  type Body,
  type BodyText,
  type Format,
  type Heading,
  type Site,
  type SitePlugin,
  type Syntax,
} from '../../site/index.ts'
import { decodeText, type Problem } from '../../support/index.ts'
import { converterOf } from '../markdown/converter.ts'
import { openingTitle } from '../markdown/opening-title.ts'
import type { PluginOptions } from '../options.ts'
import { SourceFolder } from '../source/source-folder.ts'
import type { Piece } from './syntax.ts'

const MDX = /\.mdx$/i
/** What may stand before the title: paragraphs of imports, and comments. */
const PREAMBLE = /^(?:\s*(?:(?:import|export)\s[^]*?\n[ \t]*\n|\{\/\*[^]*?\*\/\}))*/

export function mdx(site: Site, options: PluginOptions): SitePlugin {
  if (!options.markdown?.mdx)
    return { name: 'MDX', format: copiedFormat(options.markdown?.mdx === undefined) }
  const documents = new MdxDocuments(site)
  site.loader.translators.set('.mdx', (file, inputs) => documents.translate(file, inputs))
  const syntax: Syntax = {
    parse: (text, job) => documents.parse(text, job),
    openingTitle: (text, job) =>
      openingTitle({ ...text, body: text.body.replace(PREAMBLE, '') }, (start) =>
        documents.parse(start, job),
      ),
    evaluate: ({ file }, job) => documents.evaluate(file, job),
  }
  return { name: 'MDX', format: documentFormat(site, MDX, syntax) }
}

/** Without the option, the file is published as it is. A project that says `false` knows that. */
function copiedFormat(warns: boolean): Format {
  const warning = (file: string): Problem => ({
    severity: 'warning',
    file,
    message:
      'This file is copied as it is, with its front matter and even if it is a draft, as MDX is off.',
    hint: 'To make it a page, set `markdown: { mdx: true }` under `site` in make.ts.',
  })
  return {
    matches: ({ name, isVerbatim }) => warns && !isVerbatim && MDX.test(name),
    outputsOf: (source) => [{ output: source.name, source, inspect: () => [warning(source.path)] }],
  }
}

class MdxDocuments {
  readonly #site: Site
  /** By file, what was found as it was translated. */
  readonly #translated = new Map<string, { headings: Heading[]; warnings: Problem[] }>()

  constructor(site: Site) {
    this.#site = site
  }

  /** Gives the headings and the prose, with the JavaScript left out. */
  parse(text: BodyText, job: Job): Body {
    const { body } = this.#split(text, job)
    return { ...body, html: body.html.replace(/\0\d+\0/g, '') }
  }

  /** The file may also be one that is only imported, and is no document. */
  async translate(file: string, inputs: Inputs): Promise<string> {
    const site = this.#site
    await site.catalog.whenRouted
    const job = new Job({ inputs })
    inputs.include(site.common)
    const document = site.catalog.documents.get(file)
    if (document) site.once(DocumentLoader).dependOn(document, inputs)
    const { body, pieces } = this.#split(
      document ? preprocessed(site, document, job) : this.#read(file),
      job,
    )

    const { writeModule } = require('./module.ts') as typeof import('./module.ts')
    const { MissingImports } =
      require('./missing-imports.ts') as typeof import('./missing-imports.ts')
    const isForeign =
      site.once(SourceFolder).nameOf(file) !== undefined && !file.startsWith('pages/')
    const usable = isForeign ? await new MissingImports(site, file, job).replaceIn(pieces) : pieces
    this.#translated.set(file, { headings: body.headings, warnings: job.warnings })
    return writeModule(body.html, usable)
  }

  async evaluate(file: string, job: Job): Promise<Body> {
    const document = this.#site.catalog.documents.get(file)!
    const html = await runInModule(this.#site, file, job, (module) => {
      for (const unit of module.reach()) {
        if (unit instanceof Module)
          job.warnings.push(...(this.#translated.get(unit.file)?.warnings ?? []))
      }
      const content = module.exports.default as (props: object) => Child
      return renderNow(content({ url: document.url, data: document.data() }), 'html')
    })
    return { html, headings: structuredClone(this.#translated.get(file)!.headings) }
  }

  #split(text: BodyText, job: Job): { body: Body; pieces: Piece[] } {
    const { mdxSyntax } = require('./syntax.ts') as typeof import('./syntax.ts')
    const pieces: Piece[] = []
    const body = converterOf(this.#site).convert(text, job, (parser) =>
      mdxSyntax(parser, text, pieces),
    )
    return { body, pieces }
  }

  #read(file: string): BodyText {
    const bytes = readFileSync(this.#site.engine.cache.files.absolute(file))
    const { body, bodyLine } = splitSource(decodeText(bytes, file), file)
    return { file, body, bodyLine }
  }
}
