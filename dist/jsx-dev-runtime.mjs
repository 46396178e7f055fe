import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('jsx-dev-runtime')
export const { Fragment, jsxDEV } = library
