// The places where common packages look at the clock without it showing in their results.
//
// A row names a place in a package, and not the package: lodash's `now()` still keeps a page out
// of the cache. If a new version moves the place, the row stops matching, which is the safe way to
// fail. Add a row only after reading the package's code.
import { withSlashes } from '../../support/index.ts'
import { callers } from '../call-stack.ts'

interface HarmlessUse {
  /** The file that asks for the time, from the package's name on. */
  file: RegExp
  /** The name of the function that asks. */
  name?: RegExp
  /** For an anonymous function, the name of its caller in the same file. */
  callerName?: RegExp
  /** The time would show in the result if it passed, so this place is always told the same one. */
  stopsClock?: boolean
}

const HARMLESS_USES: HarmlessUse[] = [
  // lodash's `shortOut` stops attaching debugging data to wrappers that are made in a hot loop.
  { file: /^lodash(-es)?\/_shortOut\.js$/ },
  {
    file: /^lodash\/lodash\.js$/,
    callerName: /^(baseRest|flatRest|createWrap|createRecurry|setWrapToString)$/,
  },
  // Shiki leaves the rest of a line uncoloured after half a second, as a busy machine may take.
  {
    file: /^(@shikijs\/)?vscode-textmate\//,
    name: /^_tokenizeString$/,
    stopsClock: true,
  },
  // React's development build limits how many stack traces it collects in a second.
  { file: /^react-dom\/cjs\/react-dom-server.*\.development\.js$/, name: /^getCurrentTime$/ },
  // graceful-fs, under fs-extra, times its retries. It replaces `fs.close` for all code to do so.
  { file: /^graceful-fs\/graceful-fs\.js$/ },
]

/** Our own frames, and two of the package's. */
const DEPTH = 10
const PACKAGES_FOLDER = '/node_modules/'

/** The row for the code that is asking for the time now, if it has one. */
export function findHarmlessUse(): HarmlessUse | undefined {
  const [asker, caller] = callers(DEPTH)
  const path = withSlashes(asker?.file ?? '')
  const start = path.lastIndexOf(PACKAGES_FOLDER)
  if (!asker || start === -1) return undefined

  const file = path.slice(start + PACKAGES_FOLDER.length)
  const name = asker.site?.getFunctionName() ?? ''
  const callerName = (caller?.file === asker.file && caller.site?.getFunctionName()) || ''
  return HARMLESS_USES.find(
    (use) =>
      use.file.test(file) &&
      (use.name?.test(name) ?? true) &&
      (use.callerName?.test(callerName) ?? true),
  )
}
