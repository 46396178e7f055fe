// Which of a folder's files already do the job of one that `init` would write. Beside its rival, that one would break the build.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { withSlashes } from '../engine/paths.ts'
import { decodeText } from '../modules/text.ts'
import { parseFrontMatter, splitSource } from '../site/content/front-matter.ts'
import { permalinkOutput, routeOf } from '../site/urls/routes.ts'

/** A source's job is its output. That of a layout or the build script is its name, whatever the ending. */
function jobOf(source: string, output = routeOf(source)?.output): string | undefined {
  if (/^(pages\/(.*\/)?_layout\.[jt]sx|make\.(tsx?|m?js))$/.test(source))
    return `/${source.replace(/\.\w+$/, '')}`
  // Pages serves /about from either file.
  return output?.toLowerCase().replace(/(\/index)?\.html$/, '')
}

function permalinkOutputOf(root: string, source: string): string | undefined {
  if (routeOf(source)?.kind !== 'markdown') return undefined
  try {
    const text = decodeText(readFileSync(join(root, source)), source)
    const { permalink } = parseFrontMatter(splitSource(text, source), source)
    return permalink === undefined ? undefined : permalinkOutput(permalink, source)
  } catch {
    // The build says what is wrong with it.
    return undefined
  }
}

/** Returns a function from the name of a new file to that of its rival, if it has one. */
export function rivalsIn(root: string): (name: string) => string | undefined {
  const rivals = new Map<string | undefined, string>()
  for (const folder of [root, join(root, 'pages'), join(root, 'public')].filter(existsSync)) {
    for (const entry of readdirSync(folder, { recursive: folder !== root, withFileTypes: true })) {
      const source = withSlashes(relative(root, join(entry.parentPath, entry.name)))
      if (!entry.isDirectory()) rivals.set(jobOf(source, permalinkOutputOf(root, source)), source)
    }
  }
  rivals.delete(undefined)
  return (name) => rivals.get(jobOf(name))
}
