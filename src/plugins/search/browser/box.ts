// Runs in the browser: makes each search box work, as a combobox with a list of links.
import { INDEX_FOLDER, type PageText } from '../format.ts'
import './box.css'
import { bestSection, excerptOf, marked } from './excerpts.ts'
import { Index, termsOf } from './query.ts'

/** Each result costs a request for its page's text, so they come a few at a time. */
const BATCH = 5
const TYPING_PAUSE_MS = 120

// This script is in a folder in assets/, so its own URL gives the base path.
const root = new URL('../..', import.meta.url)
const index = new Index(new URL(`${INDEX_FOLDER}/`, root))
let lastId = 0

function element(name: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(name), { className, dir: 'auto' })
  made.append(...children)
  return made
}

function option(made: HTMLElement): HTMLElement {
  return Object.assign(made, { id: `site-search-${++lastId}`, role: 'option', tabIndex: -1 })
}

function resultFor(page: PageText, terms: string[]): HTMLElement {
  const [id, heading, text] = bestSection(page, terms)
  const link = element(
    'a',
    'site-search-result',
    ...(heading ? [element('span', 'site-search-page', page.title), ' '] : []),
    element('span', 'site-search-heading', ...marked(heading || page.title, terms)),
    ' ',
    element('span', 'site-search-excerpt', ...marked(excerptOf(text, terms), terms)),
  )
  const fragment = id && `#${encodeURIComponent(id)}`
  link.setAttribute('href', root.pathname + page.url.slice(1) + fragment)
  return option(link)
}

class SearchBox {
  readonly input: HTMLInputElement
  readonly #labels: DOMStringMap
  readonly #panel: HTMLElement
  readonly #status: HTMLElement
  readonly #list: HTMLElement
  readonly #more: HTMLElement
  /** The latest query. An answer to any other is dropped. */
  #query = { terms: [] as string[], pagesLeft: [] as number[] }
  #searching = Promise.resolve()
  #timer: number | undefined
  #chosen: Element | undefined

  constructor(box: HTMLElement) {
    this.input = box.querySelector('input')!
    this.#labels = box.dataset
    this.#panel = box.querySelector('.site-search-panel')!
    this.#status = box.querySelector('[role=status]')!
    this.#list = box.querySelector('[role=listbox]')!
    this.#more = option(element('div', 'site-search-more', this.#labels.more!))
    this.#list.id = `site-search-${++lastId}`
    this.input.setAttribute('aria-controls', this.#list.id)

    this.input.addEventListener('focus', () => {
      index.manifest().catch(() => {})
      this.#search()
    })
    this.input.addEventListener('input', () => {
      clearTimeout(this.#timer)
      this.#timer = window.setTimeout(() => this.#search(), TYPING_PAUSE_MS)
    })
    this.input.addEventListener('keydown', (event) => this.#onKey(event))
    this.input.addEventListener('blur', () => this.#close())
    // The input keeps the focus, so that the list is still there for the click.
    this.#panel.addEventListener('mousedown', (event) => event.preventDefault())
    this.#list.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
      if (target === this.#more) this.#run(() => this.#showMore())
      else if (!ctrlKey && !metaKey) this.input.blur()
    })
    // Someone may have begun to type before this script arrived.
    if (document.activeElement === this.input) this.#search()
  }

  #onKey(event: KeyboardEvent): void {
    // An input method uses these keys to choose its characters.
    if (event.isComposing) return
    if (event.key === 'Enter') void this.#openChosen()
    else if (event.key === 'ArrowDown') this.#move(1)
    else if (event.key === 'ArrowUp') this.#move(-1)
    else if (event.key !== 'Escape') return
    else if (this.#panel.hidden) this.input.blur()
    else this.#close()
    event.preventDefault()
  }

  #move(step: number): void {
    if (this.#panel.hidden) return this.#search()
    const options = [...this.#list.children]
    this.#choose(options.at((options.indexOf(this.#chosen!) + step) % options.length))
  }

  /** Waits for the results of what has been typed, so that a quick Enter opens the right page. */
  async #openChosen(): Promise<void> {
    if (this.#timer !== undefined || this.#panel.hidden) this.#search()
    await this.#searching
    if (!this.#panel.hidden) (this.#chosen as HTMLElement | undefined)?.click()
  }

  #search(): void {
    this.#forgetQuery()
    const query = this.#query
    query.terms = termsOf(this.input.value)
    if (query.terms.length === 0) return this.#close()
    this.#run(async () => {
      query.pagesLeft = await index.find(query.terms)
      if (query !== this.#query) return
      const count = query.pagesLeft.length
      const results = await this.#nextResults()
      if (query !== this.#query) return
      this.#open(count > 0 ? `${this.#labels.found} ${count}` : this.#labels.none!)
      this.#append(results)
    })
  }

  async #showMore(): Promise<void> {
    const query = this.#query
    const results = await this.#nextResults()
    if (query === this.#query) this.#append(results)
  }

  #run(work: () => Promise<void>): void {
    const query = this.#query
    this.#searching = work().catch((error: unknown) => {
      console.error(error)
      if (query === this.#query) this.#open(this.#labels.failed!)
    })
  }

  #nextResults(): Promise<HTMLElement[]> {
    const { terms, pagesLeft } = this.#query
    const pages = pagesLeft.splice(0, BATCH)
    return Promise.all(pages.map(async (page) => resultFor(await index.text(page), terms)))
  }

  #append(results: HTMLElement[]): void {
    this.#more.remove()
    this.#list.append(...results, ...(this.#query.pagesLeft.length > 0 ? [this.#more] : []))
    this.#choose(results[0])
  }

  #choose(chosen: Element | undefined): void {
    this.#chosen?.removeAttribute('aria-selected')
    this.#chosen = chosen
    if (!chosen) return this.input.removeAttribute('aria-activedescendant')
    chosen.setAttribute('aria-selected', 'true')
    this.input.setAttribute('aria-activedescendant', chosen.id)
    const { offsetTop, offsetHeight } = chosen as HTMLElement
    const list = this.#list
    // scrollIntoView() would also move the page, since the box may be in a sticky header.
    const least = offsetTop + offsetHeight - list.clientHeight
    list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, least))
  }

  /** Shows the panel with a message and an empty list. */
  #open(status: string): void {
    this.#list.replaceChildren()
    this.#choose(undefined)
    this.#panel.hidden = false
    this.input.ariaExpanded = 'true'
    this.#status.textContent = status
  }

  #close(): void {
    this.#forgetQuery()
    this.#choose(undefined)
    this.#panel.hidden = true
    this.input.ariaExpanded = 'false'
  }

  #forgetQuery(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#query = { terms: [], pagesLeft: [] }
  }
}

const boxes = Array.from(
  document.querySelectorAll<HTMLElement>('.site-search'),
  (box) => new SearchBox(box),
)

addEventListener('keydown', (event) => {
  const target = event.composedPath()[0] as HTMLElement
  const isTyping = target.isContentEditable || /^(?:INPUT|TEXTAREA|SELECT)$/.test(target.tagName)
  const hasCommand = event.ctrlKey || event.metaKey
  if (!(hasCommand ? event.key === 'k' : event.key === '/' && !isTyping)) return
  const input = boxes.find((box) => box.input.offsetParent)?.input
  if (!input) return
  event.preventDefault()
  input.focus({ preventScroll: input.getBoundingClientRect().top >= 0 })
  input.select()
})
