import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('docs')
export const { Search } = library
export default library.default
