// The JSX namespace of the automatic transform. The classic one finds the same in `React.JSX`.
import type { React } from '../element.ts'

/** The types that TypeScript checks JSX against. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript requires a namespace
export declare namespace JSX {
  type Element = React.JSX.Element
  type ElementType = React.JSX.ElementType
  type IntrinsicElements = React.JSX.IntrinsicElements
  type IntrinsicAttributes = React.JSX.IntrinsicAttributes
  type ElementChildrenAttribute = React.JSX.ElementChildrenAttribute
  type LibraryManagedAttributes<Component, Props> = React.JSX.LibraryManagedAttributes<
    Component,
    Props
  >
}
