// Tells whose code is making the present call: ours, Node's, a package's or the project's.
import { isAbsolute, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const MAX_DEPTH = 200

/** Stands for code from `eval`, `new Function` or node:vm, which anyone may have written. */
export const GENERATED = '<generated>'
/** Stands for the code of Node's own modules. */
export const NODE = '<node>'

export interface Caller {
  /** An absolute path, `GENERATED` or `NODE`. */
  file: string
  site?: NodeJS.CallSite
}

/** An error that holds the present stack. Reading its frames is the slow part, and can wait. */
export function captureStack(depth = MAX_DEPTH): Error {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = depth
  const trace = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return trace
}

/** Takes V8's call sites, which is several times as fast as having them printed. */
export function callSitesOf(trace: Error): NodeJS.CallSite[] | undefined {
  const { prepareStackTrace } = Error
  Error.prepareStackTrace = (_, sites) => sites
  const sites: unknown = trace.stack
  Error.prepareStackTrace = prepareStackTrace
  return Array.isArray(sites) ? (sites as NodeJS.CallSite[]) : undefined
}

/** The code on the stack, innermost first, less our own bundle. `depth` counts our frames too. */
export function callers(depth = MAX_DEPTH): Caller[] {
  const sites = callSitesOf(captureStack(depth))
  if (!sites) return [{ file: GENERATED }]
  const found: Caller[] = []
  for (const site of sites) {
    const name = site.isEval() ? GENERATED : site.getFileName()
    if (name && name !== __filename && !name.startsWith('wasm:')) {
      found.push({ file: fileOf(name), site })
    }
  }
  return found
}

export function callingFiles(depth = MAX_DEPTH): string[] {
  return callers(depth).map(({ file }) => file)
}

function fileOf(scriptName: string): string {
  if (scriptName.startsWith('node:')) return NODE
  if (scriptName.startsWith('file:')) return fileURLToPath(scriptName)
  return isAbsolute(scriptName) ? scriptName : GENERATED
}

/** Whether a file belongs to tsx-pages, as the libraries that we bundle do. */
export function isOurFile(path: string): boolean {
  return path.startsWith(__dirname + sep)
}
