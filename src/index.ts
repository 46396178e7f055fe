import './entries.ts'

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
export type { FrontMatter } from './site/index.ts'
export type { Heading } from './site/index.ts'
export { absoluteUrl, asset, collection, today, type Entry } from './site/index.ts'
export type { LayoutProps, PageProps } from './site/index.ts'
export type { SiteOptions } from './site/index.ts'
