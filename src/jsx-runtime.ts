// What the automatic JSX transform imports.
export { Fragment, jsx, jsxs } from './markup/runtime.ts'
export type { JSX } from './markup/runtime.ts'
