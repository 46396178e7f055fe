// The CSS of each feature, for a layout that knows nothing of it. Tints are translucent and
// coloured text is mixed with the page's own, so all of it suits a light page and a dark one.
import type { AlertKind } from '../syntax/alerts.ts'

const LINE = '1px solid #8885'
const TINT = '#8881'

const CIRCLE = 'M8 1.3a6.7 6.7 0 1 0 .01 0z'
const EXCLAMATION = 'M8 5v3.2M8 11v.1'

/** Each alert's colour, and the strokes of its icon in a box of 16 by 16. */
const ALERTS: Record<AlertKind, [color: string, icon: string]> = {
  note: ['#2f81f7', `${CIRCLE}M8 7.6v3.6M8 4.9V5`],
  tip: [
    '#2da44e',
    'M6 11.3C6 9.5 3.5 8.6 3.5 5.7a4.5 4.5 0 0 1 9 0c0 2.9-2.5 3.8-2.5 5.6zM6.5 14.3h3',
  ],
  important: ['#9662eb', 'M1.5 1.8h13v10H8l-3.5 3v-3h-3zM8 4.3v2.4M8 9.2v.1'],
  warning: ['#bf8700', 'M8 1.5l7 12.7H1zM8 6.3V9M8 11.6v.1'],
  caution: ['#ef4444', `M5.2 1.3h5.6l3.9 3.9v5.6l-3.9 3.9H5.2l-3.9-3.9V5.2z${EXCLAMATION}`],
}

export const ALERT_KINDS = Object.keys(ALERTS) as AlertKind[]

export function alertKindCss(kind: AlertKind): string {
  const [color, strokes] = ALERTS[kind]
  const svg =
    `%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='red' ` +
    `stroke-width='1.5' stroke-linecap='round' stroke-linejoin='round'%3E` +
    `%3Cpath d='${strokes}'/%3E%3C/svg%3E`
  return `.markdown-alert-${kind}{
    --alert-color:var(--alert-${kind},${color});--alert-icon:url("data:image/svg+xml,${svg}")}`
}

export const ALERT_CSS = `
  .markdown-alert{margin:1em 0;padding:.5em 1em;border-inline-start:.25em solid var(--alert-color)}
  .markdown-alert>:first-child{margin-top:0}
  .markdown-alert>:last-child{margin-bottom:0}
  .markdown-alert-title{
    margin-bottom:.5em;font-weight:600;color:color-mix(in srgb,var(--alert-color) 62%,currentColor)}
  .markdown-alert-title+*{margin-top:.5em}
  .markdown-alert-title::before{
    content:"";display:inline-block;width:1em;height:1em;margin-inline-end:.5em;
    vertical-align:-.15em;background:currentColor;mask:var(--alert-icon) center/contain no-repeat;
    print-color-adjust:exact}
  summary.markdown-alert-title{margin-bottom:0;cursor:pointer}`

/** A browser that cannot lay the tabs out in a row shows them one under another. */
export const TABS_CSS = `
  .markdown-tabs{margin:1em 0}
  .markdown-tab>summary{padding:.4em .9em;cursor:pointer}
  .markdown-tab-panel{display:flow-root;border-top:${LINE}}
  .markdown-tab-panel pre{overflow-x:auto}
  @supports selector(::details-content){
    .markdown-tabs{display:flex;flex-wrap:wrap}
    .markdown-tab{display:contents}
    .markdown-tab>summary{display:block;border-bottom:2px solid transparent;outline-offset:-2px}
    .markdown-tab[open]>summary{border-color:var(--tab-chosen,#2f81f7);pointer-events:none}
    .markdown-tab::details-content{order:1;width:100%;min-width:0}
  }`

export const CODE_CSS = `
  .markdown-code{margin:1em 0;border:${LINE};border-radius:6px;overflow:hidden}
  .markdown-code>figcaption{
    margin:0;padding:.4em 1em;border-bottom:${LINE};background:${TINT};font-size:.875em;
    overflow-wrap:anywhere}
  .markdown-code>pre{margin:0;padding:.75em 1em;border:0;border-radius:0;overflow-x:auto}
  .markdown-code>pre>code{display:block;width:max-content;min-width:100%;padding:0}
  .markdown-line{display:block;margin:0 -1em;padding:0 1em}
  .markdown-line[data-line]::before{
    content:attr(data-line);display:inline-block;min-width:2ch;margin-right:1em;text-align:right;
    opacity:.65}
  .markdown-line-marked{background:#d4a72c30;box-shadow:inset 3px 0 #d4a72c}
  .markdown-line-added{background:#2da44e26;box-shadow:inset 3px 0 #2da44e}
  .markdown-line-removed{background:#ef444422;box-shadow:inset 3px 0 #ef4444;
    text-decoration:line-through #ef444499}`

export const DIAGRAM_CSS = `
  .markdown-diagram{margin:1em 0;overflow-x:auto}
  .markdown-diagram svg{display:block;max-width:100%;height:auto;margin:auto}`
