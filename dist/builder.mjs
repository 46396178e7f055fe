import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('builder')
export const { BuildError, Builder, cpR, cpRReplacing, makeRemoved, mkParentDirs, mtimeR, splitPath, touchDir } = library
export default library.default
