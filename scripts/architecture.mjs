// The shape of src/, and the ESLint rule that enforces it: imports go one way between folders, enter
// a folder by its front door, and never form a cycle.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Each folder may import only those before it. */
export const FOLDERS = [
  'support',
  'markup',
  'engine',
  'rules',
  'tracking',
  'loader',
  'html',
  'site',
  'plugins',
  'themes',
  'project',
  'library',
  'cli',
  'action',
]

/** A folder's front door is its index.ts. These are entered directly, so that they load on first use. */
export const ENTRIES = [
  'support/esbuild.ts',
  'support/glob.ts',
  'support/process-tree.ts',
  'support/toml.ts',
  'support/yaml.ts',
  'markup/runtime.ts',
  'loader/browser-code.ts',
  'loader/compiler/compile.ts',
  'loader/compiler/syntax.ts',
  'loader/import-module.ts',
  'plugins/markdown/renderer.ts',
  'themes/docs/layout.tsx',
  'project/build-process.ts',
  'project/worker.ts',
  'library/flags.ts',
  'library/fs-util.ts',
  'library/wording.ts',
  'cli/main.ts',
  'action/main.ts',
]

const SOURCE = fileURLToPath(new URL('../src', import.meta.url))
/** Static and dynamic imports, re-exports and require(). Imports of types count too. */
const RELATIVE_IMPORT = /(?:\bfrom |\bimport |\bimport\(|\brequire\()\s*'(\.[^']*)'/g

const nameOf = (file) => relative(SOURCE, file).replaceAll(sep, '/')
/** Empty for the package's entry files, which lie at the top of src/. */
const folderOf = (file) => /^([^/]+)\//.exec(nameOf(file))?.[1] ?? ''

function importsIn(file, text) {
  return [...text.matchAll(RELATIVE_IMPORT)].map((match) => ({
    target: join(dirname(file), match[1]),
    index: match.index,
  }))
}

const importsOnDisk = new Map()

/** The files through which `from` comes to import `goal`, or undefined if it never does. */
function findWay(from, goal, visited = new Set()) {
  if (from === goal) return [goal]
  if (visited.has(from) || !existsSync(from)) return undefined
  visited.add(from)
  if (!importsOnDisk.has(from)) importsOnDisk.set(from, importsIn(from, readFileSync(from, 'utf8')))
  for (const { target } of importsOnDisk.get(from)) {
    const way = findWay(target, goal, visited)
    if (way) return [from, ...way]
  }
  return undefined
}

function faultOf(file, target) {
  const [from, to] = [folderOf(file), folderOf(target)]
  if (from !== '' && !FOLDERS.includes(from)) return `List ${from}/ in scripts/architecture.mjs.`
  if (from !== to) {
    if (to === '' || (from !== '' && FOLDERS.indexOf(to) > FOLDERS.indexOf(from))) {
      return `${from}/ imports only the folders before it, and not ${nameOf(target)}.`
    }
    const isDoor = nameOf(target) === `${to}/index.ts` || ENTRIES.includes(nameOf(target))
    if (!isDoor) return `Import ${to}/index.ts, and not ${nameOf(target)}.`
  }
  const cycle = findWay(target, file)
  return cycle && `This closes a cycle: ${[file, ...cycle].map(nameOf).join(' -> ')}.`
}

export const architectureRule = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context
      for (const { target, index } of importsIn(filename, sourceCode.text)) {
        const message = faultOf(filename, target)
        if (message) context.report({ message, loc: sourceCode.getLocFromIndex(index) })
      }
    },
  }),
}
