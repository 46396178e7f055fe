// `LayoutProps.site`: `site.docs`, completed with what the repository and its generator say.
import { inputKey } from '../../engine/index.ts'
import { Fields, type DocsOptions, type NavItem, type Site } from '../../site/index.ts'
import { hash } from '../../support/index.ts'
import { currentRecording, untracked } from '../../tracking/index.ts'
import { Repository } from '../repository.ts'
import { SourceFolder } from '../source/source-folder.ts'
import type { NavNode } from './folder-nav.ts'
import { resolveNav } from './nav.ts'

const DOCS = 'docs'
const KEYS = ['title', 'description', 'language', 'logo', 'css', 'editUrl', 'nav'] as const
type Key = (typeof KEYS)[number]

export class DocsSettings {
  /** `site.docs`. */
  options: DocsOptions = {}
  /** The sidebar, if it has had to be worked out during discovery. */
  nodes: NavNode[] | undefined
  /**
   * One frozen object for all layouts. Its keys are getters, so that each value is worked out only
   * if it is read, and a page depends only on those that it reads.
   */
  readonly forLayouts: DocsOptions = {}
  readonly #site: Site
  readonly #found = new Map<Key, { value: unknown; fingerprint: string }>()

  constructor(site: Site) {
    this.#site = site
    site.engine.cache.inputKinds.define(DOCS, {
      fingerprint: (key) => this.#lookUp(key as Key).fingerprint,
      describe: (key) => (key === 'nav' ? 'the sidebar changed' : `the site's ${key} changed`),
    })
    for (const key of KEYS) {
      Object.defineProperty(this.forLayouts, key, { enumerable: true, get: () => this.#read(key) })
    }
    Object.freeze(this.forLayouts)
  }

  #read(key: Key): unknown {
    const { value, fingerprint } = this.#lookUp(key)
    currentRecording()?.note(inputKey(DOCS, key), fingerprint)
    return value
  }

  #lookUp(key: Key): { value: unknown; fingerprint: string } {
    if (!this.#found.has(key)) {
      const value = untracked(() => this.#resolve(key))
      this.#found.set(key, { value, fingerprint: hash(JSON.stringify([value])) })
    }
    return this.#found.get(key)!
  }

  #resolve(key: Key): unknown {
    const site = this.#site
    if (key === 'nav') {
      return asItems(
        this.nodes ?? resolveNav(site, undefined, [...site.catalog.documents.values()]),
      )
    }
    const { generator } = site.once(SourceFolder)
    const given = this.options[key] ?? generator?.docs?.[key]
    if (given !== undefined) return given
    if (key === 'title') return this.#guessTitle()
    if (key !== 'editUrl') return undefined
    return site.once(Repository).urlOf('.', 'edit', generator?.repositoryUrl)?.replace(/\/?$/, '/')
  }

  /** The front page's title, or else the repository's name. */
  #guessTitle(): string | undefined {
    const site = this.#site
    const front = site.catalog.outputs.get('index.html')
    const document = front && 'document' in front ? front.document : undefined
    const isWritten = document && document.source.text === undefined
    const title = isWritten ? site.once(Fields).title(document) : 'Home'
    const name = site.once(Repository).url?.replace(/^.*\//, '')
    // A README's heading may go on to say what the project is.
    return title === 'Home' || title.length > 40 ? (name ?? title) : title
  }
}

function asItems(nodes: NavNode[]): readonly NavItem[] {
  const items = nodes.map(({ title, source, url, children }) => ({
    title,
    ...(source !== undefined && { source }),
    ...(url !== undefined && { url }),
    ...(children.length > 0 && { children: asItems(children) as NavItem[] }),
  }))
  return Object.freeze(items.map((item) => Object.freeze(item)))
}
