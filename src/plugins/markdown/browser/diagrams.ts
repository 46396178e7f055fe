// Runs in the browser, on pages that have a diagram: draws each one with Mermaid, in the page's
// light or dark. scripts/bundle/browser.mjs bundles it.
import mermaid from 'mermaid'

const diagrams = [...document.querySelectorAll<HTMLElement>('.markdown-diagram')]
const drawnThemes = new Map<HTMLElement, string>()
let drawings = 0

/** Light text means a dark page. That holds however a layout makes its page dark. */
function themeOf(element: HTMLElement): 'dark' | 'default' {
  // A canvas reads every notation of a colour.
  const canvas = document.createElement('canvas').getContext('2d')!
  canvas.fillStyle = getComputedStyle(element).color
  canvas.fillRect(0, 0, 1, 1)
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data
  return red + green + blue > 384 ? 'dark' : 'default'
}

async function draw(diagram: HTMLElement): Promise<void> {
  const theme = themeOf(diagram)
  const source = diagram.querySelector('pre')
  if (!source || drawnThemes.get(diagram) === theme) return
  drawnThemes.set(diagram, theme)

  const drawing = document.createElement('div')
  drawing.className = 'markdown-diagram-drawing'
  try {
    mermaid.initialize({ theme, securityLevel: 'strict', suppressErrorRendering: true })
    const { svg } = await mermaid.render(`markdown-diagram-${drawings++}`, source.textContent)
    drawing.innerHTML = svg
    // With no `accTitle`, its source is the best name that a screen reader can be given.
    if (!drawing.querySelector('svg[aria-labelledby]'))
      drawing.firstElementChild!.ariaLabel = source.textContent
    source.style.display = 'none'
  } catch (error) {
    // The source stays in view, with the reason under it.
    drawing.textContent = `This diagram cannot be drawn: ${(error as Error).message}`
  }
  diagram.querySelector('.markdown-diagram-drawing')?.remove()
  diagram.append(drawing)
}

let queue = Promise.resolve()

/** Mermaid has one configuration, so diagrams are drawn one at a time. */
function drawAll(): void {
  queue = queue.then(async () => {
    for (const diagram of diagrams) await draw(diagram)
  })
}

drawAll()
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', drawAll)
// A layout's own switch sets a class or an attribute, and may fade from one colour to the other.
const observer = new MutationObserver(drawAll)
for (const root of [document.documentElement, document.body]) {
  observer.observe(root, { attributes: true })
  root.addEventListener('transitionend', ({ target }) => target === root && drawAll())
}
