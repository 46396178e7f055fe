// What `import … from 'tsx-pages'` gives.
export { BuildError } from './engine/index.ts'
export type {
  BuildContext,
  BuilderOptions,
  BuildFunction,
  BuildResult,
  BuildRule,
  BuildTrace,
  Logger,
  MiniBuilder,
  TargetType,
} from './rules/index.ts'
export { build } from './library/index.ts'
export { Builder } from './library/index.ts'
export { emit, loaders } from './library/index.ts'
// The automatic JSX transform imports createElement from here, for an element with `key` after a spread.
export { createElement, Fragment, raw, React, render, Style, StyleSheet } from './markup/index.ts'
export type { Child, Component, DocType, JSX, SheetObject, StyleObject } from './markup/index.ts'
export { window, type Window } from './markup/index.ts'
export type { Config } from './project/index.ts'
export {
  asset,
  image,
  markdown,
  type MarkdownParser,
  type Plugin,
  type SiteOptions,
} from './plugins/index.ts'
export { absoluteUrl, collection, neighbors, today } from './site/index.ts'
export type { Entry, FrontMatter, Heading, Query } from './site/index.ts'
export type { DocsOptions, LayoutProps, NavItem, PageProps } from './site/index.ts'
