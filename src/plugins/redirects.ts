// `site.redirects`. GitHub Pages has no redirects of its own, so each old URL gets a small page
// that sends the browser on.
import { readFileSync } from 'node:fs'
import { decodePercents, isAbsolute, resolveAgainst, splitSuffix } from '../html/index.ts'
import { escapeAttribute, escapeText } from '../markup/index.ts'
import {
  BASE_URL,
  pathFault,
  permalinkOutput,
  isHtml,
  urlOf,
  type Document,
  type Page,
  type Site,
  type SitePlugin,
} from '../site/index.ts'
import { UserError } from '../support/index.ts'
import type { PluginOptions } from './options.ts'
import { warningAt, type Place, type Redirect } from './source/generator.ts'
import { SourceFolder } from './source/source-folder.ts'

/** The keys of the front matter that list a document's old URLs: Hugo's and Jekyll's. */
const KEYS = ['aliases', 'redirect_from']
const ANY_KEY = new RegExp(KEYS.join('|'))

export function redirects(site: Site, options: PluginOptions): SitePlugin {
  return {
    name: 'redirects',
    moreOutputs() {
      if (options.redirects) return pagesFor(site, allRedirects(site, options))
      // A project that says `false` knows of the option.
      if (options.redirects === undefined) hintAtOption(site)
      return []
    },
  }
}

/** A redirect, and the file that stands for its old URL. */
interface Planned extends Redirect {
  output: string
}

/** Looks at the JSON first, so that most front matter is never parsed. */
function keysOf(document: Document): string[] {
  return ANY_KEY.test(document.dataJson) ? KEYS.filter((key) => document.sharedData[key]) : []
}

function hintAtOption({ catalog, engine }: Site): void {
  for (const document of catalog.documents.values()) {
    const key = keysOf(document)[0]
    if (key === undefined) continue
    engine.warnings.push({
      severity: 'warning',
      message: `The URLs in ${key} do not lead to this page, as redirects are off.`,
      hint: 'Set `redirects: true` under `site` in make.ts, or `redirects: false` to hide this.',
      file: document.path,
      line: document.lineOfKey(key),
    })
    return
  }
}

/** By output. The project's own map wins over another tool's. */
function allRedirects(site: Site, options: PluginOptions): Map<string, Planned> {
  const all = new Map<string, Planned>()
  const add = (redirect: Planned, isForeign = false): void => {
    const earlier = all.get(redirect.output)
    if (!earlier) all.set(redirect.output, redirect)
    if (!earlier || earlier.to === redirect.to) return
    const message = `${redirect.from} redirects both to ${earlier.to} and to ${redirect.to}.`
    // Other generators let this pass.
    if (!isForeign) throw errorAt(redirect, message)
    site.engine.warnings.push(warningAt(redirect, `${message} The second is left out.`))
  }

  const file = site.script?.module.file ?? 'site.redirects'
  for (const [from, to] of Object.entries(options.redirects ?? {})) {
    add(plan({ from, to: to as string, file, line: () => lineOfKey(site, file, from) }))
  }
  for (const document of site.catalog.documents.values()) {
    for (const redirect of redirectsOf(document).map(plan)) {
      // Lists often have the page's own URL, with or without its last slash.
      if (redirect.output !== document.output) add(redirect, document.source.isForeign)
    }
  }
  for (const redirect of (site.once(SourceFolder).generator?.redirects?.() ?? []).map(plan)) {
    if (!all.has(redirect.output)) all.set(redirect.output, redirect)
  }
  return all
}

function redirectsOf(document: Document): Redirect[] {
  return keysOf(document).flatMap((key) => {
    const place = { file: document.path, line: () => document.lineOfKey(key) }
    const values = [document.sharedData[key]].flat().filter((value) => value !== null)
    return values.map((value) => {
      if (typeof value !== 'string' && typeof value !== 'number') {
        throw errorAt(place, `${key} must be a URL, or a list of URLs.`)
      }
      const written = String(value)
      const from = /^\.\.?\//.test(written) ? resolveAgainst(written, document.url) : written
      return { from, to: document.url, ...place }
    })
  })
}

function plan(redirect: Redirect): Planned {
  const { from, file } = redirect
  const hint = "Write a path from the site's root, such as /old/ or /old.html."
  let output: string
  try {
    output = permalinkOutput(from, file)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    throw errorAt(redirect, error.message.replace('the permalink', 'The old URL'), hint)
  }
  // A page in place of old.pdf would be served as a PDF. A server sends /old.pdf on to /old.pdf/.
  return { ...redirect, output: isHtml(output) ? output : `${output}/index.html` }
}

function pagesFor(site: Site, all: Map<string, Planned>): Page[] {
  const pages: Page[] = []
  for (const redirect of all.values()) {
    const taken = site.catalog.outputs.get(redirect.output)
    // A generated listing gives way.
    if (taken?.source.text !== undefined) site.catalog.remove(redirect.output)
    else if (taken) {
      const message = `${redirect.from} cannot redirect, as ${taken.source.path} is published there.`
      throw errorAt(redirect, message, 'Remove the redirect, or move the page.')
    }
    const target = follow(site, redirect, all)
    if (target !== undefined) pages.push(redirectPage(site, redirect, target))
  }
  return pages
}

/** The URL at the end of a chain of redirects. Warns, and gives nothing, if no page is there. */
function follow(site: Site, first: Planned, all: Map<string, Planned>): string | undefined {
  const chain = [first]
  let suffix = ''
  for (let step = first; ;) {
    if (/^https?:\/\//i.test(step.to)) return step.to
    if (isAbsolute(step.to)) {
      const hint = "Write a path from the site's root, or a URL that starts with https://."
      throw errorAt(step, `${step.from} cannot redirect to ${step.to}.`, hint)
    }
    const [path, ownSuffix] = splitSuffix(step.to)
    suffix = ownSuffix || suffix
    const outputs = outputsAt(path)
    const page = outputs.find((output) => isPublished(site, output))
    if (page !== undefined) return urlOf(page) + suffix

    const next = outputs.map((output) => all.get(output)).find(Boolean)
    if (!next) {
      const message = `The redirect from ${first.from} is left out, as the site has no ${step.to}.`
      site.engine.warnings.push(warningAt(first, message))
      return undefined
    }
    if (chain.includes(next)) {
      const urls = [...chain, next].map(({ from }) => from)
      throw errorAt(first, `These redirects make a loop: ${urls.join(' -> ')}.`)
    }
    chain.push((step = next))
  }
}

/** The files that GitHub Pages tries for a path. */
function outputsAt(path: string): string[] {
  const file = decodePercents(path).replace(/^\//, '').normalize('NFC')
  const isFolder = file === '' || file.endsWith('/')
  const outputs = isFolder ? [`${file}index.html`] : [file, `${file}.html`, `${file}/index.html`]
  return outputs.filter((output) => !pathFault(output))
}

function isPublished(site: Site, output: string): boolean {
  const { catalog, engine } = site
  return (
    catalog.outputs.has(output) ||
    engine.providers.some((provider) => provider.writes?.(site.pathOf(output)))
  )
}

/** Takes the URL from the link, which has the base path, and keeps the query and the fragment. */
const SCRIPT =
  'const to=new URL(document.links[0].href);' +
  'to.search=location.search||to.search;to.hash=location.hash||to.hash;location.replace(to)'

function redirectPage(site: Site, { output, file }: Planned, target: string): Page {
  return {
    output,
    source: { path: file, name: output },
    modules: [],
    variant: `redirect ${target}`,
    render(job) {
      job.inputs.add(...site.settingInput(BASE_URL))
      const { baseUrl } = site.settings
      const canonical = baseUrl && target[0] === '/' ? baseUrl + target.slice(1) : target
      const href = escapeAttribute(target)
      const text =
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Moved</title>' +
        '<meta name="color-scheme" content="light dark">' +
        `<link rel="canonical" href="${escapeAttribute(canonical.replace(/#.*/, ''))}">` +
        `<noscript><meta http-equiv="refresh" content="0;url=${href}"></noscript></head>` +
        `<body><p>This page has moved to <a href="${href}">${escapeText(canonical)}</a>.</p>` +
        `<script>${SCRIPT}</script></body></html>`
      return { text, docType: 'html' }
    },
  }
}

function errorAt({ file, line }: Place, message: string, hint?: string): UserError {
  return new UserError(message, { file, line: line(), hint })
}

/** The line of the build script on which an old URL is a key. */
function lineOfKey({ engine }: Site, file: string, key: string): number | undefined {
  const lines = readFileSync(engine.cache.files.absolute(file), 'utf8').split('\n')
  const isKey = (line: string): boolean => line.includes(`'${key}':`) || line.includes(`"${key}":`)
  return lines.findIndex(isKey) + 1 || undefined
}
