// Mounts the project's own two folders. The files in pages/ are rendered as their formats say, and
// those in public/ are copied as they are.
import type { Site, SitePlugin, Source } from '../site/index.ts'
import { folderOf, isAtOrIn, projectPath, UserError, type Problem } from '../support/index.ts'

export const PAGES_FOLDER = 'pages'
export const PUBLIC_FOLDER = 'public'
export const SITE_FOLDERS = [PAGES_FOLDER, PUBLIC_FOLDER]

const EMPTY = 'The site is empty: pages/ and public/ have nothing to publish.'
const LAYOUT = /\/_layout\.[jt]sx$/
/** In pages/, a name that starts with `_` or `.` hides a file or a folder. */
const HIDDEN = /\/[_.]/

/** What editors and file managers leave behind: locks, backups, swap files and thumbnails. */
const LITTER = /^(?:\.#.*|#.*#|.*~|\..+\.sw[a-px]|\._.+|\.DS_Store|Thumbs\.db|desktop\.ini)$/i

export function isLitter(fileName: string): boolean {
  return LITTER.test(fileName)
}

/** The source that a path in the project is. Undefined for one that these folders do not publish. */
export function sourceAt(path: string): Source | undefined {
  const slash = path.indexOf('/')
  const top = path.slice(0, slash)
  const written = path.slice(slash + 1)
  const name = /[^ -~]/.test(written) ? written.normalize('NFC') : written
  if (top === PUBLIC_FOLDER) return { path, name, isVerbatim: true }
  return top === PAGES_FOLDER && !HIDDEN.test(path) ? { path, name } : undefined
}

/** Beside a source folder they may be an app's, so there it takes a make.ts for them to count. */
export function mountedFolders({ engine, script }: Site, source: string | undefined): string[] {
  if (source === undefined) return SITE_FOLDERS
  const folder = projectPath(engine.cache.files.root, source)
  return script ? SITE_FOLDERS.filter((top) => !isAtOrIn(folder, top)) : []
}

export function folders(site: Site, options: { source?: string }): SitePlugin {
  const { engine } = site
  /** By folder. */
  const layouts = new Map<string, string>()

  function addLayout(path: string): void {
    const twin = layouts.get(folderOf(path))
    if (twin) {
      throw new UserError(`${twin} and ${path} are both the layout of their folder.`, {
        file: path,
      })
    }
    layouts.set(folderOf(path), path)
  }

  function sources(): Source[] {
    const { files } = engine.cache
    const found: Source[] = []
    const hiddenDocuments: string[] = []
    for (const top of mountedFolders(site, options.source)) {
      if (!files.stat(top)?.isDirectory()) continue
      files.walk(top, (path, isFolder) => {
        if (path.endsWith('/.git')) return false
        if (isFolder) return true
        if (isLitter(path.slice(path.lastIndexOf('/') + 1))) return false
        const source = sourceAt(path)
        if (source) found.push(source)
        else if (LAYOUT.test(path)) addLayout(path)
        else if (/\/[^./][^/]*\.(md|markdown)$/i.test(path)) hiddenDocuments.push(path)
        return false
      })
    }
    if (hiddenDocuments.length > 0) engine.warnings.push(hiddenWarning(hiddenDocuments))
    return found
  }

  /** The nearest layout above a source. One from another mount counts as lying in pages/. */
  function layoutFor({ path, name }: Source): string | undefined {
    const place = path.startsWith(`${PAGES_FOLDER}/`) ? path : `${PAGES_FOLDER}/${name}`
    for (let folder = folderOf(place); folder !== ''; folder = folderOf(folder)) {
      const layout = layouts.get(folder)
      if (layout) return layout
    }
    return undefined
  }

  return {
    name: 'folder check',
    mount: { sources },
    layoutFor,
    check: ({ outputs }) => (outputs.size === 0 ? [{ severity: 'warning', message: EMPTY }] : []),
  }
}

function hiddenWarning(paths: string[]): Problem {
  const others = paths.length > 1 ? `, nor are ${paths.length - 1} more Markdown files like it` : ''
  return {
    severity: 'warning',
    file: paths[0],
    message: `This file is not published${others}: a name that starts with _ or . hides a file or a folder.`,
    hint: 'Rename _posts/ to posts/, or _index.md to index.md.',
  }
}
