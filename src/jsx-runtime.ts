export { Fragment } from './markup/index.ts'
export { jsx, jsxs } from './markup/runtime.ts'
export type { JSX } from './markup/index.ts'
