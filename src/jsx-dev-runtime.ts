export { Fragment } from './markup/index.ts'
export { jsxDEV } from './markup/runtime.ts'
export type { JSX } from './markup/index.ts'
