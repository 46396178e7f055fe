import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('jsx-runtime')
export const { Fragment, jsx, jsxs } = library
