// `Entry.content`: a document's body, made fit to show on another page or in a feed.
import type { Inputs } from '../../engine/index.ts'
import { absolutizeUrls } from '../../html/index.ts'
import { htmlFragment } from '../../markup/index.ts'
import { UserError } from '../../support/index.ts'
import { currentRecording, untracked } from '../../tracking/index.ts'
import { renderBody } from '../content/body.ts'
import type { Body, Document } from '../content/document.ts'
import { embeddable } from '../content/embed.ts'
import { Job } from '../job.ts'
import { LOCAL_URL } from '../settings.ts'
import { BASE_URL, type Site } from '../site.ts'
import { shareInputs } from './reads.ts'
import type { Entry } from './types.ts'

type Content = Entry['content']

/**
 * Thrown where a body that is still being rendered is wanted as text. The page that wanted it is
 * rendered again once it is `ready`.
 */
export class ContentNotReady extends UserError {
  readonly ready: Promise<unknown>

  constructor(path: string, ready: Promise<unknown>) {
    super(`The content of ${path} is not text yet, as it has components to run.`, {
      hint: 'Write (await entry.content).',
    })
    this.ready = ready
  }
}

export class Contents {
  readonly #site: Site
  readonly #rendered = new Map<Document, { content: Content; inputs: Inputs }>()

  constructor(site: Site) {
    this.#site = site
  }

  /** A body is rendered once a build, and each reader depends on all that it used. */
  of(document: Document): Content {
    if (!this.#rendered.has(document)) {
      // Its warnings are left to the document's own page.
      const job = new Job()
      const content = untracked(() => {
        if (document.syntax.evaluate) return this.#promised(document, job)
        return this.#fragment(renderBody(this.#site, document, job) as Body, document)
      })
      this.#rendered.set(document, { content, inputs: job.inputs })
    }
    const { content, inputs } = this.#rendered.get(document)!
    shareInputs(inputs)
    return content
  }

  /** For a body that is a module. It runs only if it is shown, so a page can list itself. */
  #promised(document: Document, job: Job): Content {
    let fragment: Content | undefined
    let rendering: Promise<Content> | undefined
    const render = async (): Promise<Content> =>
      (fragment = this.#fragment(await renderBody(this.#site, document, job), document))
    const start = (): Promise<Content> => (rendering ??= untracked(render))
    const now = (): Content => {
      if (fragment) return fragment
      start().catch(() => {})
      throw new ContentNotReady(document.path, start())
    }
    const promised: PromiseLike<Content> & { toString(): string; toJSON(): string } = {
      then: (...handlers) => start().then(...handlers),
      toString: () => String(now()),
      toJSON: () => now().toJSON(),
    }
    return promised as Content
  }

  #fragment(body: Body, document: Document): Content {
    const site = this.#site
    const forFeeds = (): string => {
      currentRecording()?.note(...site.settingInput(BASE_URL))
      return absolutizeUrls(body.html, document.url, site.settings.baseUrl ?? LOCAL_URL)
    }
    return htmlFragment(absolutizeUrls(embeddable(body, document), document.url), forFeeds)
  }
}
