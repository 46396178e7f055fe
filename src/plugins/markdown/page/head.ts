// Works out from a page's markup which styles and scripts its <head> needs.
import { urlOfBundle } from './browser-files.ts'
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

  // The tags are written so that they are XHTML too.
  let head = css && `<style>${css.replace(/\n */g, '')}</style>`
  if (used.has('math')) {
    head += `<link rel="stylesheet" href="${basePath}${urlOfBundle('math')}"/>`
  }
  if (used.has('diagram')) {
    head += `<script type="module" src="${basePath}${urlOfBundle('diagrams')}"></script>`
  }
  return head
}
