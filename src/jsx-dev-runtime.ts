export { Fragment } from './markup/element.ts'
export { jsxDEV } from './markup/runtime.ts'
