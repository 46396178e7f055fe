// Tells whose code is making the present call: ours, Node's, a package's or the project's.
import { isAbsolute, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const MAX_DEPTH = 200

/** Stands for code from `eval`, `new Function` or node:vm, which anyone may have written. */
export const GENERATED = '<generated>'
/** Stands for the code of Node's own modules. */
export const NODE = '<node>'

/**
 * The absolute paths of the code on the stack, innermost first, less our own bundle.
 * This takes V8's call sites, which is several times as fast as having them printed.
 */
export function callingFiles(depth = MAX_DEPTH): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_, sites) => sites
  Error.stackTraceLimit = depth
  const sites: unknown = new Error().stack
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  if (!Array.isArray(sites)) return [GENERATED]

  const files: string[] = []
  for (const site of sites as NodeJS.CallSite[]) {
    const name = site.isEval() ? GENERATED : site.getFileName()
    if (!name || name === __filename || name.startsWith('wasm:')) continue
    if (name.startsWith('node:')) files.push(NODE)
    else if (name.startsWith('file:')) files.push(fileURLToPath(name))
    else files.push(isAbsolute(name) ? name : GENERATED)
  }
  return files
}

/** Whether a file belongs to tsx-pages, as the libraries that we bundle do. */
export function isOurFile(path: string): boolean {
  return path.startsWith(__dirname + sep)
}
