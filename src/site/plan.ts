// Discovery: from the files in pages/ and public/ to the list of the site's outputs.
import type { Failure, Outcome } from '../engine/index.ts'
import { folderOf, UserError, type MaybePromise } from '../support/index.ts'
import type { SiteContext } from './context.ts'
import { Post } from './post.ts'
import { OutputClaims } from './discover/claims.ts'
import { checkParamNames, routeOf, type Route } from './discover/addresses.ts'

/** One file of the site. */
export interface Page {
  /** Relative to the out folder. */
  output: string
  source: string
  route: Route
  /** The module that renders it: itself, or its layout. */
  code?: string
  post?: Post
  /** One result of `routes()`, as a new object and as JSON. */
  params?: () => object
  paramsKey?: string
  /** Set once it has been asked for. */
  outcome?: MaybePromise<Outcome>
}

export class Plan {
  /** By output. */
  readonly pages = new Map<string, Page>()
  /** Sources that could not be planned. The others are still built. */
  readonly failures: Failure[] = []
  readonly claims = new OutputClaims()
  readonly #site: SiteContext
  readonly #layouts = new Map<string, string>()

  private constructor(site: SiteContext) {
    this.#site = site
  }

  static async discover(site: SiteContext): Promise<Plan> {
    const plan = new Plan(site)
    const templates: [string, Route][] = []
    await site.engine.each(plan.#listSources(), (source) => {
      const route = routeOf(source)
      if (route?.params.length) templates.push([source, route])
      else if (route) plan.#guarded(source, route, () => plan.#addSource(source, route))
    })
    if (templates.length > 0) await plan.#addTemplates(templates)
    return plan
  }

  /** In the order of their names, as `collection()` promises. */
  #listSources(): string[] {
    const { files } = this.#site.engine.cache
    const sources: string[] = []
    const skipped: string[] = []
    for (const top of ['pages', 'public']) {
      if (!files.stat(top)?.isDirectory()) continue
      files.walk(top, (path, isFolder) => {
        if (path.endsWith('/.git')) return false
        if (isFolder) return true
        if (top === 'public' || !/\/[_.]/.test(path)) sources.push(path)
        else if (/\/_layout\.[jt]sx$/.test(path)) this.#addLayout(path)
        else if (/\.(md|markdown)$/i.test(path) && !/\/\.[^/]*$/.test(path)) skipped.push(path)
        return false
      })
    }
    if (skipped.length > 0) {
      const others =
        skipped.length > 1 ? `, nor are ${skipped.length - 1} more Markdown files like it` : ''
      this.#site.engine.warnings.push({
        severity: 'warning',
        file: skipped[0],
        message: `This file is not published${others}: a name that starts with _ or . hides a file or a folder.`,
        hint: 'Rename _posts/ to posts/, or _index.md to index.md.',
      })
    }
    return sources.sort()
  }

  #addLayout(path: string): void {
    const twin = this.#layouts.get(folderOf(path))
    if (twin)
      throw new UserError(`${twin} and ${path} are both the layout of their folder.`, {
        file: path,
      })
    this.#layouts.set(folderOf(path), path)
  }

  #layoutFor(source: string): string | undefined {
    for (let folder = folderOf(source); folder !== ''; folder = folderOf(folder)) {
      const layout = this.#layouts.get(folder)
      if (layout) return layout
    }
    return undefined
  }

  #addSource(source: string, route: Route): void {
    const site = this.#site
    if (route.kind === 'module') checkParamNames(source)
    if (route.kind !== 'markdown') {
      this.#add({
        output: route.output,
        source,
        route,
        code: route.kind === 'module' ? source : undefined,
      })
      site.outputOfSource.set(source, route.output)
      return
    }
    const post = new Post(site, source, route.output)
    if (post.isDraft && !site.settings.drafts) return
    const code = this.#layoutFor(source)
    // The page will be rendered (in one shard, if there are any), so start on what other threads can do for it.
    if (post.newBody !== undefined && !site.settings.shard) {
      site.ahead.add(post, post.newBody)
      if (code !== undefined) site.loader.fetch(code)
    }
    post.atPermalink(() => this.#add({ output: post.output, source, route, post, code }))
    site.posts.set(source, post)
    site.outputOfSource.set(source, post.output)
  }

  async #addTemplates(templates: [string, Route][]): Promise<void> {
    const { pagesOfTemplate } = await import('./templates.ts')
    const results = await this.#site.engine.each(templates, ([source, route]) =>
      pagesOfTemplate(this.#site, source, route).catch((error: unknown) =>
        this.#fail(error, source, route),
      ),
    )
    results.forEach((pages, at) => {
      const [source, route] = templates[at]!
      this.#guarded(source, route, () => pages?.forEach((page) => this.#add(page)))
    })
  }

  #add(page: Page): void {
    this.claims.claim(page.output, page.source)
    this.pages.set(page.output, page)
  }

  #guarded(source: string, route: Route, work: () => void): void {
    try {
      work()
    } catch (error) {
      this.#fail(error, source, route)
    }
  }

  #fail(error: unknown, source: string, route: Route): undefined {
    this.failures.push(
      this.#site.engine.fail(error, this.#site.pathOf(route.output), undefined, source),
    )
  }
}
