// What the automatic JSX transform imports in development.
export { Fragment, jsxDEV } from './markup/runtime.ts'
export type { JSX } from './markup/runtime.ts'
