// Makes one page: runs its code, and turns what that returns into bytes.
import type { Inputs } from '../engine/index.ts'
import {
  finishDocument,
  isRootRelative,
  mapCssUrls,
  scanDocument,
  type DocumentLinks,
} from '../html/index.ts'
import type { Module, Turn } from '../loader/index.ts'
import {
  createElement as h,
  htmlFragment,
  isElement,
  renderNow,
  setMarkupHooks,
  StyleSheet,
  type Child,
  type DocType,
} from '../markup/index.ts'
import { then, UserError, type MaybePromise, type Problem } from '../support/index.ts'
import { currentRecording, noteProjectPath, untracked } from '../tracking/index.ts'
import type { SiteContext } from './context.ts'
import { pages, siteOf } from './current.ts'
import { isPublishedAs, urlOf } from './discover/addresses.ts'
import { pageExport } from './page-export.ts'
import { writeNotes } from './page-notes.ts'
import { isLinkable } from './page-rule.ts'
import type { Page } from './plan.ts'
import { renderBody } from './post-body.ts'
import type { Post } from './post.ts'
import type { LayoutProps } from './props.ts'

type Finished = Partial<DocumentLinks> & { text: string | Uint8Array; asWritten?: boolean }

const UNUSED_ROUTES: Problem = {
  severity: 'warning',
  message: "routes() is not called: this file's name has no parameter, so it makes one page.",
  hint: 'Put the parameter in the name, in brackets, as in blog/[slug].tsx.',
}

setMarkupHooks({
  warn(message, openElements) {
    const recording = currentRecording()
    const site = siteOf(recording)
    if (!site) return console.warn(`tsx-pages: ${message}`)
    const warnings = site.warningsOf.get(recording!.inputs) ?? site.engine.warnings
    if (warnings.some((known) => known.message === message)) return
    warnings.push({
      severity: 'warning',
      message,
      ...untracked(() => site.loader.placeOfElements(openElements)),
    })
  },
  checkScript(source, where) {
    const recording = currentRecording()
    if (!recording || recording.seen?.has(source)) return
    untracked(() => {
      const { checkBrowserCode } =
        require('../loader/browser-code.ts') as typeof import('../loader/browser-code.ts')
      checkBrowserCode(recording, source, where, isPublishedAs)
    })
    ;(recording.seen ??= new Set()).add(source)
  },
})

/** One run of the project's code: a page's rendering, or a call of `routes()`. */
export interface Run {
  inputs: Inputs
  turn: Turn
}

/** In its turn, loads a module and runs `work` as a page of it, within the limits on waiting. */
export function runInModule<T>(
  site: SiteContext,
  file: string,
  { inputs, turn }: Run,
  work: (module: Module) => MaybePromise<T>,
): MaybePromise<T> {
  const { loader, engine } = site
  inputs.include(site.common)
  const ready = then(loader.isIndependent(file), (isIndependent) => turn.begin(!isIndependent))
  return then(ready, () => {
    engine.signal.throwIfAborted()
    const result = then(loader.load(file), (module) =>
      then(site.leaks.check(module), () => loader.record(module, { inputs }, () => work(module))),
    )
    return result instanceof Promise ? engine.watchdog.watch(result, true) : result
  })
}

export function renderPage(
  site: SiteContext,
  page: Page,
  run: Run,
): MaybePromise<{ bytes: Uint8Array; metadata: string }> {
  const { inputs } = run
  const warnings: Problem[] = []
  site.warningsOf.set(inputs, warnings)
  pages.set(inputs, page)
  const finished = page.post
    ? renderPost(site, page, page.post, run)
    : renderModule(site, page, run)
  return then(finished, ({ text, links, ids, asWritten }) => {
    if (page.code !== undefined) noteProjectPath(site.loader, inputs, text)
    for (const warning of warnings) if (!warning.hint) warning.file ??= page.code
    const value = writeNotes({ links, ids, asWritten, assets: site.assets.usedIn(text), warnings })
    return { bytes: typeof text === 'string' ? Buffer.from(text) : text, metadata: value }
  })
}

function renderModule(site: SiteContext, page: Page, run: Run): MaybePromise<Finished> {
  return runInModule(site, page.source, run, ({ exports }) => {
    if (!page.params && typeof exports.routes === 'function') {
      site.warningsOf.get(run.inputs)!.push({ ...UNUSED_ROUTES, file: page.source })
    }
    const props = { url: urlOf(page.output), params: page.params?.() ?? {} }
    const result = then(settled(pageExport(exports)), (value) =>
      settled(typeof value === 'function' ? value(props) : value),
    )
    return then(result, (value) => {
      const type = docTypeOf(exports, page)
      return typeof value === 'string'
        ? asWritten(site, page, value, type)
        : finish(site, page, value, type)
    })
  })
}

function renderPost(site: SiteContext, page: Page, post: Post, run: Run): MaybePromise<Finished> {
  const { inputs } = run
  inputs.add(`file:${post.source}`, post.digest)
  const { html, headings } = renderBody(site, post, (key, fingerprint) =>
    inputs.add(key, fingerprint),
  )
  const props: LayoutProps = {
    url: post.url,
    data: post.data(),
    headings,
    children: htmlFragment(html),
  }
  if (page.code === undefined) {
    inputs.include(site.common)
    return finish(site, page, plainDocument(props, post.source), 'html')
  }
  return runInModule(site, page.code, run, ({ exports }) => {
    const layout = exports.default
    if (typeof layout !== 'function') {
      throw new UserError('A layout must have a function as its default export.', {
        file: page.code,
      })
    }
    return then(settled(layout(props, props.children)), (value) =>
      finish(site, page, value, docTypeOf(exports, page)),
    )
  })
}

function plainDocument({ url, data, headings, children }: LayoutProps, source: string): Child {
  const title =
    typeof data.title === 'string' && data.title
      ? data.title
      : headings[0]?.text || (url === '/' ? 'Home' : source.replace(/^.*\/|\.\w+$/g, ''))
  const head = [
    h('meta', { charset: 'utf-8' }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { name: 'color-scheme', content: 'light dark' }),
    h('title', null, title),
  ]
  return h(
    'html',
    { lang: typeof data.lang === 'string' ? data.lang : 'en' },
    h('head', null, head),
    h('body', null, children),
  )
}

/** A promise of another library, or of another realm, becomes one of ours. */
function settled(value: unknown): MaybePromise<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function'
    ? Promise.resolve(value)
    : value
}

function docTypeOf({ docType }: Record<string, unknown>, page: Page): DocType {
  if (docType === undefined) return page.route.docType
  if (docType === 'html' || docType === 'xml' || docType === 'xhtml') return docType
  throw new UserError(`docType must be 'html', 'xml' or 'xhtml', not ${JSON.stringify(docType)}.`, {
    file: page.code,
  })
}

function asWritten(
  { basePath, settings }: SiteContext,
  page: Page,
  text: string,
  type: DocType,
): Finished {
  if (!isLinkable(page.output)) return { text }
  return {
    text,
    asWritten: true,
    ...scanDocument(text, { type, basePath, baseUrl: settings.baseUrl }),
  }
}

function finish(
  { basePath, settings }: SiteContext,
  page: Page,
  value: unknown,
  type: DocType,
): MaybePromise<Finished> {
  if (ArrayBuffer.isView(value))
    return { text: Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) }
  if (value instanceof ArrayBuffer) return { text: new Uint8Array(value.slice(0)) }
  if (value instanceof StyleSheet)
    return {
      text: mapCssUrls(String(value), (url) => (isRootRelative(url) ? basePath + url : url)),
    }
  const isData =
    typeof value === 'object' &&
    value !== null &&
    (Object.getPrototypeOf(value) === Object.prototype || page.output.endsWith('.json'))
  if (isData || value === null || !/^(object|string)$/.test(typeof value)) {
    const object = isElement(value) ? 'an element' : 'an object or an array'
    const got = isData ? object : typeof value === 'function' ? 'a function' : String(value)
    const hint = isData ? 'For JSON, return JSON.stringify(value).' : undefined
    const wanted = page.output.endsWith('.json')
      ? 'A .json page must be'
      : 'A page must be an element,'
    throw new UserError(`${wanted} a string or bytes, and this one is ${got}.`, {
      file: page.code,
      hint,
    })
  }
  // Only a layout's string gets here. It holds the Markdown, whose URLs need the base path.
  return then(typeof value === 'string' ? value : renderNow(value as Child, type), (markup) => {
    const declaration =
      page.route.xmlDeclaration && type !== 'html' ? '<?xml version="1.0" encoding="UTF-8"?>\n' : ''
    return finishDocument(declaration + markup, { type, basePath, baseUrl: settings.baseUrl })
  })
}
