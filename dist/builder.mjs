import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('builder')
export const { BuildError, Builder } = library
export default library.default
