// `Entry.content`: a document's body, made fit to show on another page or in a feed.
import type { Inputs } from '../../engine/index.ts'
import { absolutizeUrls } from '../../html/index.ts'
import { htmlFragment } from '../../markup/index.ts'
import { currentRecording, untracked } from '../../tracking/index.ts'
import { renderBody } from '../content/body.ts'
import type { Body, Document } from '../content/document.ts'
import { embeddable } from '../content/embed.ts'
import { Job } from '../job.ts'
import { LOCAL_URL } from '../settings.ts'
import { BASE_URL, type Site } from '../site.ts'
import { shareInputs } from './reads.ts'
import type { Entry } from './types.ts'

export class Contents {
  readonly #site: Site
  readonly #rendered = new Map<Document, { content: Entry['content']; inputs: Inputs }>()

  constructor(site: Site) {
    this.#site = site
  }

  /** A body is rendered once a build, and each reader depends on all that it used. */
  of(document: Document): Entry['content'] {
    if (!this.#rendered.has(document)) {
      // Its warnings are left to the document's own page.
      const job = new Job()
      const body = untracked(() => renderBody(this.#site, document, job)) as Body
      this.#rendered.set(document, { content: this.#fragment(body, document), inputs: job.inputs })
    }
    const { content, inputs } = this.#rendered.get(document)!
    shareInputs(inputs)
    return content
  }

  #fragment(body: Body, document: Document): Entry['content'] {
    const site = this.#site
    const forFeeds = (): string => {
      currentRecording()?.note(...site.settingInput(BASE_URL))
      return absolutizeUrls(body.html, document.url, site.settings.baseUrl ?? LOCAL_URL)
    }
    return htmlFragment(absolutizeUrls(embeddable(body, document), document.url), forFeeds)
  }
}
