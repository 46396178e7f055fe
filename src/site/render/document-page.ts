// The page of a document: its body, inside its layout. Every format for documents makes these.
import { htmlFragment } from '../../markup/index.ts'
import { then, UserError, type MaybePromise } from '../../support/index.ts'
import { Collections } from '../collections/collections.ts'
import { renderBody } from '../content/body.ts'
import type { Body, Document, Syntax } from '../content/document.ts'
import { DocumentLoader } from '../content/load-document.ts'
import type { Source } from '../discover/source.ts'
import type { Job } from '../job.ts'
import type { Page, Rendered } from '../page.ts'
import type { Format } from '../plugin.ts'
import type { Site } from '../site.ts'
import type { Layout, LayoutProps } from './props.ts'
import { runBuiltIn, runInModule, settled } from './run.ts'
import { exportedDocType, stringify } from './stringify.ts'

/** The format of the documents whose names match `names`, and whose bodies are in `syntax`. */
export function documentFormat(site: Site, names: RegExp, syntax: Syntax): Format {
  return {
    matches: ({ name, isVerbatim }) => !isVerbatim && names.test(name),
    outputsOf: (source) =>
      then(site.once(DocumentLoader).load(source, syntax), ({ document, isNew }) => {
        if (document.isDraft && !site.settings.drafts) {
          document.release()
          site.catalog.drafts.push(document)
          return []
        }
        const page = pageOfDocument(site, document)
        // With shards, the page is most likely another shard's.
        if (isNew && !site.settings.shard) prefetch(site, page, document)
        return [page]
      }),
    modulesOf: (source) =>
      modulesOf(source, syntax, layoutFor(site, source)).map((file) => ({
        file,
        makesManyPages: file !== source.path,
      })),
  }
}

function pageOfDocument(site: Site, document: Document): Page {
  const { source, output, syntax } = document
  const layout = layoutFor(site, source)
  return {
    output,
    source,
    document,
    modules: modulesOf(source, syntax, layout),
    variant: typeof layout === 'string' ? undefined : layout.name,
    render(job) {
      site.once(DocumentLoader).dependOn(document, job.inputs)
      job.warnings.push(...(document.rare.warnings ?? []))
      return then(renderBody(site, document, job), (body) =>
        renderLayout(site, layout, propsFor(site, document, body, job), job),
      )
    },
  }
}

function layoutFor(site: Site, source: Source): Layout {
  for (const plugin of site.pluginsWith('layoutFor')) {
    const layout = plugin.layoutFor(source)
    if (layout !== undefined) return layout
  }
  throw new Error(`No plug-in has a layout for ${source.path}.`)
}

function modulesOf(source: Source, syntax: Syntax, layout: Layout): string[] {
  const modules = typeof layout === 'string' ? [layout] : []
  return syntax.evaluate ? [...modules, source.path] : modules
}

/** Starts what other threads and processes can do for a page that is about to be rendered. */
function prefetch({ loader }: Site, { modules }: Page, document: Document): void {
  document.syntax.prefetch?.(document.text())
  // A document's own code may depend on the other documents, which are not all known yet.
  for (const file of modules) if (file !== document.path) loader.fetch(file)
}

function propsFor(site: Site, document: Document, body: Body, job: Job): LayoutProps {
  const props: LayoutProps = {
    url: document.url,
    data: document.data(),
    headings: body.headings,
    children: htmlFragment(body.html),
    entry: site.once(Collections).entryOf(document),
    site: {},
  }
  for (const plugin of site.pluginsWith('layoutProps'))
    Object.assign(props, plugin.layoutProps(document, job))
  return props
}

function renderLayout(
  site: Site,
  layout: Layout,
  props: LayoutProps,
  job: Job,
): MaybePromise<Rendered> {
  const options = { output: job.page!.output, basePath: site.basePath }
  if (typeof layout !== 'string') {
    return runBuiltIn(site, job, () =>
      then(settled(layout.render(props)), (value) =>
        stringify(value, { ...options, file: undefined, docType: 'html' }),
      ),
    )
  }
  return runInModule(site, layout, job, ({ exports, file }) => {
    const render = exports.default
    if (typeof render !== 'function') {
      throw new UserError('A layout must have a function as its default export.', { file })
    }
    return then(settled(render(props, props.children)), (value) =>
      stringify(value, { ...options, file, docType: exportedDocType(exports, file) ?? 'html' }),
    )
  })
}
