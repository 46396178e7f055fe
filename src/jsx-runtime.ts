export { Fragment } from './markup/element.ts'
export { jsx, jsxs } from './markup/runtime.ts'
export type { JSX } from './markup/types/jsx.ts'
