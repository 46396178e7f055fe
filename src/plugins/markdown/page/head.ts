// Works out from a page's markup which styles and scripts its <head> needs.
import { scriptTag, styleTag } from '../../browser-files.ts'
import { ALERT_CSS, ALERT_KINDS, alertKindCss, CODE_CSS, DIAGRAM_CSS, TABS_CSS } from './styles.ts'

const FEATURE_TAG = /<[a-z]+ class="markdown-([a-z]+)(?: markdown-alert-([a-z]+))?[ "]/g

export function headFor(html: string, basePath: string): string {
  const used = new Set<string>()
  for (const [, feature, alertKind] of html.matchAll(FEATURE_TAG)) used.add(alertKind ?? feature!)

  const alertKinds = ALERT_KINDS.filter((kind) => used.has(kind))
  let css = alertKinds.length > 0 ? ALERT_CSS + alertKinds.map(alertKindCss).join('') : ''
  if (used.has('tabs')) css += TABS_CSS
  if (used.has('code')) css += CODE_CSS
  if (used.has('diagram')) css += DIAGRAM_CSS

  let head = css && `<style>${css.replace(/\n */g, '')}</style>`
  if (used.has('math')) head += styleTag('math', basePath)
  if (used.has('diagram')) head += scriptTag('diagrams', basePath)
  return head
}
