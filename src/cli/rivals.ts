// Finds the existing files that clash with those that `init` would write. A *rival* is a file with
// the same role under another name: pages/index.md is a rival of pages/index.tsx, since both make
// the front page. Writing a file beside its rival would break the build.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { usualOutput } from '../plugins/index.ts'
import { parseFrontMatter, permalinkOutput, splitSource } from '../site/index.ts'
import { decodeText, withSlashes } from '../support/index.ts'

const LAYOUT_OR_BUILD_SCRIPT = /^(pages\/(.*\/)?_layout\.[jt]sx|make\.(tsx?|m?js))$/

/**
 * A key that rivals share. For a layout or the build script it is the path without its extension,
 * and for any other source it is the output. Undefined for a file that the build does not use.
 */
function roleOf(source: string, output = usualOutput(source)?.output): string | undefined {
  // The leading slash keeps these roles apart from those of outputs.
  if (LAYOUT_OR_BUILD_SCRIPT.test(source)) return `/${source.replace(/\.\w+$/, '')}`
  // GitHub Pages serves /about from about.html or from about/index.html, so the two clash.
  return output?.toLowerCase().replace(/(\/index)?\.html$/, '')
}

/** The output that a Markdown document asks for with `permalink`, if it does. */
function permalinkOutputOf(root: string, source: string): string | undefined {
  if (!usualOutput(source)?.isDocument) return undefined
  try {
    const text = decodeText(readFileSync(join(root, source)), source)
    const { permalink } = parseFrontMatter(splitSource(text, source), source)
    return permalink === undefined ? undefined : permalinkOutput(permalink, source)
  } catch {
    // A document that cannot be read or parsed is left for the build to report.
    return undefined
  }
}

/**
 * Scans a project, and returns a function that gives a new file's rival there, if it has one.
 *
 * @example
 * rivalsIn(root)('pages/index.tsx') // 'pages/index.md'
 */
export function rivalsIn(root: string): (name: string) => string | undefined {
  const sourcesByRole = new Map<string, string>()
  const folders = [root, join(root, 'pages'), join(root, 'public')].filter(existsSync)
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { recursive: folder !== root, withFileTypes: true })) {
      if (entry.isDirectory()) continue
      const source = withSlashes(relative(root, join(entry.parentPath, entry.name)))
      const role = roleOf(source, permalinkOutputOf(root, source))
      if (role !== undefined) sourcesByRole.set(role, source)
    }
  }
  return (name) => {
    const role = roleOf(name)
    return role === undefined ? undefined : sourcesByRole.get(role)
  }
}
