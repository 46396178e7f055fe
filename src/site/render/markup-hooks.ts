// Gives the stringifier's warnings to the page that is rendering, and checks its browser code.
import { setMarkupHooks } from '../../markup/index.ts'
import { currentRecording, untracked } from '../../tracking/index.ts'
import { warningsOf } from '../current.ts'
import { Site } from '../site.ts'

export function installMarkupHooks(): void {
  setMarkupHooks({ warn, checkScript })
}

function warn(message: string, openElements: readonly object[]): void {
  const recording = currentRecording()
  const site = Site.of(recording)
  if (!recording || !site) return console.warn(`tsx-pages: ${message}`)
  const warnings = warningsOf(site, recording)
  if (warnings.some((known) => known.message === message)) return
  const place = untracked(() => site.loader.places.origins.placeOf(openElements))
  warnings.push({ severity: 'warning', message, ...place })
}

function checkScript(source: string, where: string): void {
  const recording = currentRecording()
  if (!recording || recording.seen?.has(source)) return
  const site = Site.of(recording)
  untracked(() => {
    const { checkBrowserCode } =
      require('../../loader/browser-code.ts') as typeof import('../../loader/browser-code.ts')
    checkBrowserCode(recording, source, where, (file, url) => isPublishedAs(site, file, url))
  })
  recording.seen ??= new Set()
  recording.seen.add(source)
}

/** Whether a relative URL that leads to a source also has the name of that source's output. */
function isPublishedAs(site: Site | undefined, file: string, url: string): boolean {
  const output = url[0] === '.' ? site?.catalog.outputOf(file) : undefined
  const name = url.slice(url.lastIndexOf('/')).normalize('NFC')
  return output !== undefined && `/${output}`.endsWith(name)
}
