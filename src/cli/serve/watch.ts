// Watches a project's files for `serve`.
import { statSync } from 'node:fs'
import Watchpack from 'watchpack'
import { CACHE_FOLDER, isWithin, projectPath, TRASH_FOLDER } from '../../support/index.ts'

const IGNORED_NAMES = new Set([CACHE_FOLDER, TRASH_FOLDER, '.git', 'node_modules', '.DS_Store'])
/** The swap, lock and auto-save files that Vim and Emacs write while a file is open. */
const EDITOR_FILE = /^(\..+\.sw[a-px]|\.#.+|#.+#)$/

/**
 * A file's modification time. Watchpack passes a time too, but for a new file it is that of the
 * event, which can arrive after the end of the build that wrote the file.
 */
function mtimeOf(path: string): number | undefined {
  try {
    return statSync(path).mtimeMs
  } catch {
    return undefined
  }
}

/**
 * Calls `onChange` with the absolute path of whatever is added, changed or removed under `root`,
 * and its mtime if it has one. Resolves once every folder is watched. Watchpack watches folders
 * rather than files, so a large site stays within the system's limit on watches.
 */
export async function watchProject(
  root: string,
  out: string,
  onChange: (path: string, mtime?: number) => void,
): Promise<void> {
  // If the out folder holds the project, ignoring it would leave nothing to watch. The build
  // reports that mistake.
  const ignoresOut = !isWithin(out, root)
  const ignored = (path: string): boolean => {
    if (ignoresOut && isWithin(out, path)) return true
    const names = projectPath(root, path).split('/')
    return names.some((name) => IGNORED_NAMES.has(name) || EDITOR_FILE.test(name))
  }
  const watcher = new Watchpack({ followSymlinks: true, ignored })
  watcher.on('change', (path) => onChange(path, mtimeOf(path)))
  watcher.watch({ directories: [root] })
  await new Promise<void>((resolve) => watcher.once('ready', resolve))
}
