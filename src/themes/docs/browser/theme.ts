// Runs in the browser: the few parts of the docs theme that need a script.
import './base.css'
import './header.css'
import './navigation.css'
// It has the rules for each width of screen, which win over those above.
import './columns.css'
import './prose.css'

const COPIED_MS = 1500

function switchSchemeOnClick(button: Element): void {
  button.addEventListener('click', () => {
    const { dataset } = document.documentElement
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
    dataset.scheme = (dataset.scheme ?? system) === 'dark' ? 'light' : 'dark'
    try {
      // A reader who comes back to the system's scheme follows the system again.
      if (dataset.scheme === system) localStorage.removeItem('docs-scheme')
      else localStorage.setItem('docs-scheme', dataset.scheme)
    } catch {
      // Storage is turned off, so the choice lasts for this page.
    }
  })
}

function addCopyButton(code: HTMLElement): void {
  const button = document.createElement('button')
  Object.assign(button, {
    type: 'button',
    className: 'copy-button',
    lang: 'en',
    textContent: 'Copy',
  })
  button.setAttribute('aria-live', 'polite')
  button.addEventListener('click', async () => {
    const isCopied = await navigator.clipboard
      ?.writeText(code.textContent!.replace(/\n$/, ''))
      .then(
        () => true,
        () => false,
      )
    if (!isCopied) getSelection()?.selectAllChildren(code)
    button.textContent = isCopied ? 'Copied' : 'Selected'
    setTimeout(() => (button.textContent = 'Copy'), COPIED_MS)
  })
  code.parentElement!.append(button)
}

/** Marks the link of the last heading that has passed the top of the window. */
function followReader(contents: HTMLElement): void {
  const sections = Array.from(contents.querySelectorAll('a'), (link) => ({
    link,
    heading: document.getElementById(link.getAttribute('href')!.slice(1)),
  }))
  let marked: HTMLElement | undefined
  const update = (): void => {
    const isPassed = (heading: Element | null): boolean =>
      (heading?.getBoundingClientRect().top ?? Infinity) < 120
    const link = sections.findLast(({ heading }) => isPassed(heading))?.link
    if (link === marked) return
    marked?.removeAttribute('aria-current')
    link?.setAttribute('aria-current', 'location')
    if (link) reveal(link, contents)
    marked = link
  }
  addEventListener('scroll', update, { passive: true })
  update()

  // Beside the text it is always open, which older browsers cannot do in CSS.
  const isBeside = matchMedia('(min-width: 78rem)')
  const setOpen = (): void => void (contents.querySelector('details')!.open = isBeside.matches)
  isBeside.addEventListener('change', setOpen)
  setOpen()
}

/** Scrolls a list to one of its links. scrollIntoView() would move the page too. */
function reveal(link: Element, list: Element): void {
  const offset = link.getBoundingClientRect().top - list.getBoundingClientRect().top
  if (offset < 0 || offset > list.clientHeight - 80)
    list.scrollTop += offset - list.clientHeight / 2
}

document.querySelectorAll('.scheme-button').forEach(switchSchemeOnClick)
document
  .querySelectorAll<HTMLElement>('.prose :not(.markdown-diagram) > pre > code, .prose > pre > code')
  .forEach(addCopyButton)
document.querySelectorAll<HTMLElement>('.columns > .contents').forEach(followReader)
for (const link of document.querySelectorAll('.sidebar [aria-current]')) {
  const sidebar = link.closest('.sidebar')!
  sidebar.addEventListener('toggle', () => reveal(link, sidebar))
  reveal(link, sidebar)
}
