// Checks out the base commit in a temporary folder, as the workspace would be had the job run on
// it: with its submodules, its LFS files, and what earlier steps installed or generated.
import * as fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { CACHE_FOLDER, TRASH_FOLDER, UserError } from '../../support/index.ts'
import { askGit, git, gitList } from './git.ts'

export class BaseCheckout {
  /** The site's output folder, which the base must fill for itself. */
  readonly #out: string
  /** The folders in .git that register our worktrees. */
  readonly #registrations: string[] = []

  constructor(out: string) {
    this.#out = out
  }

  /** A worktree shares the repository's history, so pages get the same `updated` dates. */
  async create(repository: string, commit: string, folder: string): Promise<void> {
    await git(repository, 'worktree', 'add', '--detach', '--no-checkout', folder, commit)
    const [registration, untracked, entries] = await Promise.all([
      git(folder, 'rev-parse', '--absolute-git-dir'),
      gitList(repository, 'ls-files', '--others', '--directory'),
      gitList(repository, 'ls-tree', '-r', '-d', commit),
    ])
    this.#registrations.push(registration)

    // These go first, so that a file of the base replaces one at the same path.
    for (const name of untracked.map((path) => path.replace(/\/$/, ''))) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
      const source = join(repository, name)
      this.#copy(source, join(folder, name), fs.lstatSync(source), false)
    }
    await git(folder, 'reset', '--hard', '--quiet', '--no-recurse-submodules').catch(() => {
      throw new UserError("The checkout lacks some of the base commit's files.", {
        hint: 'In a job of your own, give actions/checkout no "filter".',
      })
    })
    // The registration is .git/worktrees/NAME. This command only uses what has been downloaded.
    if (fs.existsSync(join(registration, '..', '..', 'lfs', 'objects')))
      await askGit(folder, 'lfs', 'checkout')

    for (const entry of entries) {
      const [, pinned, path] = /^160000 commit (\w+)\t(.+)/s.exec(entry) ?? []
      if (pinned && path) await this.#addSubmodule(repository, path, pinned, folder)
    }
  }

  /** Leaves the repository as it was. The runner deletes the temporary folder. */
  close(): void {
    for (const folder of this.#registrations) fs.rmSync(folder, { recursive: true, force: true })
  }

  async #addSubmodule(parent: string, path: string, commit: string, into: string): Promise<void> {
    const submodule = join(parent, path)
    const names = fs.statSync(submodule, { throwIfNoEntry: false })?.isDirectory()
      ? fs.readdirSync(submodule)
      : undefined
    // The job does without this submodule, so the base does too.
    if (names?.length === 0) return
    const hasCommit =
      names?.includes('.git') && (await askGit(submodule, 'cat-file', '-e', commit)) !== undefined
    if (!hasCommit)
      throw new UserError(`The base's commit of the submodule ${path} is not in the checkout.`)
    await this.create(submodule, commit, join(into, path))
  }

  /**
   * Packages are many and nothing edits them, so they get hard links. One symbolic link to all of
   * node_modules would not do: the cache records name packages by their real paths, and a package
   * of the repository's own must lead to the base's version.
   */
  #copy(from: string, to: string, kind: fs.Stats | fs.Dirent, isPackage: boolean): void {
    const name = basename(from)
    if (from === this.#out || name === CACHE_FOLDER || name === TRASH_FOLDER) return
    if (kind.isSymbolicLink()) {
      fs.symlinkSync(fs.readlinkSync(from), to)
    } else if (kind.isDirectory()) {
      fs.mkdirSync(to, { recursive: true })
      // Tools do write to their own folders among the packages, such as node_modules/.cache.
      const holdsPackages = name === 'node_modules' || (isPackage && name !== '.cache')
      for (const entry of fs.readdirSync(from, { withFileTypes: true }))
        this.#copy(join(from, entry.name), join(to, entry.name), entry, holdsPackages)
    } else if (kind.isFile() && !(isPackage && tryToLink(from, to))) {
      fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE)
    }
  }
}

/** A hard link cannot cross from one file system to another. */
function tryToLink(from: string, to: string): boolean {
  try {
    fs.linkSync(from, to)
    return true
  } catch {
    return false
  }
}
