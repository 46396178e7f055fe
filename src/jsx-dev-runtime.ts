export { Fragment } from './markup/element.ts'
export { jsxDEV } from './markup/runtime.ts'
export type { JSX } from './markup/types/jsx.ts'
