import { statSync } from 'node:fs'
import Watchpack from 'watchpack'
import { isWithin, projectPath } from '../../engine/paths.ts'
import { CACHE_FOLDER, TRASH_FOLDER } from '../../project/options.ts'

const IGNORED_NAMES = new Set([CACHE_FOLDER, TRASH_FOLDER, '.git', 'node_modules', '.DS_Store'])
/** What Vim and Emacs write while a file is merely open. */
const EDITOR_FILE = /^(\..+\.sw[a-px]|\.#.+|#.+#)$/

/** For a new file, Watchpack's own time is that of the event, which may come after the build that wrote it. */
function mtimeOf(path: string): number | undefined {
  try {
    return statSync(path).mtimeMs
  } catch {
    return undefined
  }
}

/**
 * Calls back with the absolute path of whatever is added, changed or removed under `root`, and its mtime if it has one.
 * Resolves once every folder is watched. Watchpack watches folders and not files, so a large site stays within the
 * system's limits.
 */
export async function watchProject(
  root: string,
  out: string,
  onChange: (path: string, mtime?: number) => void,
): Promise<void> {
  // An `out` that holds the project is the build's to refuse. Ignoring it here would leave nothing to watch.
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
