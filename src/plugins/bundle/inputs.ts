// Lists what a bundle depends on. esbuild names the files that it read. It leaves out those that told
// it where to look, and those that it would have taken first had they been there.
import type { Metafile } from 'esbuild'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { projectPath } from './files.ts'
import type { BundledAsset } from './types.ts'

/** The endings that esbuild tries. */
const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json']
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./#][^/]*/

interface Compilation {
  source: string
  /** The inputs of the images, fonts and workers that the bundle refers to. */
  referenced: BundledAsset['inputs']
  metafile: Metafile
  tsconfig: string | undefined
}

/** Looks no further up than the project's folder. */
export function nearestTsconfig(root: string, source: string): string | undefined {
  return tsconfigCandidates(source).find((file) => existsSync(join(root, file)))
}

function tsconfigCandidates(source: string): string[] {
  const folders = [posix.dirname(source)]
  while (folders.at(-1) !== '.') folders.push(posix.dirname(folders.at(-1)!))
  return folders.map((folder) => posix.join(folder, 'tsconfig.json'))
}

export function findInputs(
  root: string,
  { source, referenced, metafile, tsconfig }: Compilation,
): BundledAsset['inputs'] {
  const files = new Set([source, ...referenced.files, ...tsconfigCandidates(source)])
  const folders = new Set(referenced.folders)
  const aliasesOf = tsconfig ? readTsconfig(root, tsconfig, files) : () => []

  /** Adds `name` in each folder from `folder` up, as far as the first that has it. */
  function addNearest(folder: string, name: string): void {
    for (; ; folder = posix.join(folder, '..')) {
      const file = posix.join(folder, name)
      const exists = existsSync(join(root, file))
      // Missing files above the project would tie the list to the depth at which it sits.
      if (exists || !file.startsWith('../')) files.add(file)
      if (exists || join(root, folder) === join(root, folder, '..')) return
    }
  }

  for (const [input, { imports }] of Object.entries(metafile.inputs)) {
    // Not files: data: URLs, and the modules that a package switches off for browsers.
    if (/^(?:<|\(disabled\):)/.test(input)) continue
    // esbuild adds an import's query and attributes to the file's name.
    const importer = existsSync(join(root, input))
      ? input
      : input.replace(/(?:[?#]| with \{).*/, '')
    const folder = posix.dirname(importer)
    files.add(importer)
    addNearest(folder, 'package.json')
    const isInPackage = /(?:^|\/)node_modules\//.test(importer)
    for (const { path, original, external } of imports) {
      // An import with a computed name is listed as a glob.
      if (external && /^\.\.?\/.*\*/.test(path)) {
        for (const listed of foldersMatching(root, posix.join(folder, path))) folders.add(listed)
      }
      if (external || original === undefined || /^[a-z]+:/i.test(original)) continue
      const [name] = PACKAGE_NAME.exec(original) ?? []
      if (name) addNearest(folder, `node_modules/${name}/package.json`)
      if (isInPackage) continue
      // To CSS, a bare name is first of all a file beside it.
      const beside =
        original[0] === '.' || importer.endsWith('.css') ? [posix.join(folder, original)] : []
      for (const target of [...beside, ...aliasesOf(original)]) {
        for (const candidate of candidatesFor(target)) files.add(candidate)
      }
    }
  }
  return {
    files: [...files].filter((file) => !isFolder(join(root, file))).sort(),
    folders: [...folders].sort(),
  }
}

/**
 * Adds the files that a tsconfig.json extends to `files`. It returns a function that gives the
 * paths to which `paths` and `baseUrl` send a specifier.
 */
function readTsconfig(
  root: string,
  tsconfig: string,
  files: Set<string>,
): (specifier: string) => string[] {
  const { createPathsMatcher, parseTsconfig } =
    require('get-tsconfig') as typeof import('get-tsconfig')
  // get-tsconfig caches each look at a file under the call's name and arguments, which shows us them.
  const calls = new Map<string, string>()
  const path = join(root, tsconfig)
  try {
    const matcher = createPathsMatcher({ path, config: parseTsconfig(path, calls) })
    return (specifier) => (matcher?.(specifier) ?? []).map((target) => projectPath(root, target))
  } catch {
    // The file is faulty. esbuild has either ignored that or warned of it.
    return () => []
  } finally {
    for (const call of calls.keys()) {
      const [, method, looked] = /^(existsSync|readFileSync):(.*?)(?::utf-?8)?$/.exec(call) ?? []
      const file = looked && projectPath(root, looked)
      if (file && (method === 'readFileSync' || !file.startsWith('../'))) files.add(file)
    }
  }
}

/** The files that esbuild tries for an import of a path. */
function candidatesFor(target: string): string[] {
  const asTypeScript = [target.replace(/\.([cm]?)js$/, '.$1ts'), target.replace(/\.jsx?$/, '.tsx')]
  if (EXTENSIONS.includes(posix.extname(target)) || /\.[cm][jt]s$/.test(target))
    return [target, ...asTypeScript]
  return [
    target,
    posix.join(target, 'package.json'),
    ...EXTENSIONS.flatMap((extension) => [
      target + extension,
      posix.join(target, `index${extension}`),
    ]),
  ]
}

/** The folders that esbuild lists for an import with a computed name. */
function foldersMatching(root: string, glob: string): string[] {
  const top = posix.dirname(glob.slice(0, glob.indexOf('*') + 1))
  if (!glob.includes('**') || !isFolder(join(root, top))) return [top]
  const below = readdirSync(join(root, top), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => projectPath(root, join(entry.parentPath, entry.name)))
  return [top, ...below]
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}
