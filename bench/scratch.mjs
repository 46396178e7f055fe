// The benchmark's folder on disk. Nothing in it is deleted before the end: a file system goes on working on a deletion
// after the call returns, and ext4 is slow to reuse inodes just freed, so the next tool would pay.
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
    fs.writeFileSync(join(folder, name), content)
  }
  return folder
}

export function createScratch() {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tsx-pages-bench-')))
  let count = 0
  const unusedPath = (name) => join(root, `${name}-${count++}`)
  return {
    root,
    /** A new folder that holds these files. */
    folder(name, files = {}) {
      const folder = unusedPath(name)
      fs.mkdirSync(folder)
      return writeFiles(folder, files)
    },
    /** Moves these out of a folder, where they exist. */
    discard(folder, names) {
      for (const name of names) {
        if (fs.existsSync(join(folder, name)))
          fs.renameSync(join(folder, name), unusedPath('discarded'))
      }
    },
    remove: () => fs.rmSync(root, { recursive: true, force: true }),
  }
}
