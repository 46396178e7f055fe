// The front door of markup/, which turns JSX into HTML, XHTML or XML text and does no I/O.
// element.ts makes the tree, render.ts waits for its promises, and a writer in writers/ turns it
// into text. Only the JSX runtimes come in another way, through runtime.ts.

// The public API.
export { Style, StyleSheet } from './css/style.ts'
export type { SheetObject, StyleObject } from './css/style.ts'
export { createElement, Fragment, React } from './element.ts'
export { raw } from './node.ts'
export type { Child, Component, DocType } from './node.ts'
export { render } from './render.ts'
export type { Window } from './types/dom.d.ts'
export type { JSX } from './types/jsx.ts'
export { window } from './window.ts'

// For the other folders of src/ only.
export { isElement } from './element.ts'
export { MarkupError } from './error.ts'
export { escapeAttribute, escapeText } from './escape.ts'
export { setMarkupHooks } from './hooks.ts'
export type { MarkupHooks } from './hooks.ts'
export { htmlFragment, KIND } from './node.ts'
export type { HtmlFragment } from './node.ts'
export { renderNow } from './render.ts'
