// The git repository that a project lies in: which of its files may be published, and where GitHub
// shows them. A project that is in none counts as the top of its own.
import { readFileSync, realpathSync } from 'node:fs'
import { dirname, join, posix, relative } from 'node:path'
import type { Ignore } from 'ignore'
import { encodePath } from '../html/index.ts'
import type { Site } from '../site/index.ts'
import {
  CACHE_FOLDER,
  folderOf,
  foldersAbove,
  isAtOrIn,
  isPlainRelative,
  isWithin,
  TRASH_FOLDER,
  withSlashes,
} from '../support/index.ts'

const NEVER_PUBLISHED = new Set(['.git', 'node_modules', CACHE_FOLDER, TRASH_FOLDER])

/** `https://HOST/OWNER/NAME`, `git@HOST:OWNER/NAME.git` and their kin. */
const REMOTE =
  /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([^/:]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/

/** Matches paths against lines in the syntax of .gitignore. */
export function gitPatterns(lines: string): Ignore {
  const ignore = require('ignore') as typeof import('ignore')
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines)
}

export class Repository {
  readonly #site: Site
  /** Absolute, as is `#root`, and with links followed. */
  #top: string
  readonly #root: string
  /** By folder. These and the sets below have paths from the top. */
  readonly #patterns = new Map<string, Ignore | undefined>()
  readonly #ignoredFolders = new Map<string, boolean>()
  #exceptions: { paths: Set<string>; holders: Set<string> } | undefined
  #web: { url?: string; branch: string } | undefined

  constructor(site: Site) {
    this.#site = site
    const { files } = site.engine.cache
    this.#root = this.#top = realpathSync.native(files.root)
    while (!files.lstat(join(this.#top, '.git')) && dirname(this.#top) !== this.#top) {
      this.#top = dirname(this.#top)
    }
    // A project in an ignored folder, such as tmp/, is no part of the repository around it.
    const isInside =
      files.lstat(join(this.#top, '.git')) && !this.#isIgnored(this.pathOf('.'), true)
    if (isInside) return
    this.#top = this.#root
    this.#patterns.clear()
    this.#ignoredFolders.clear()
  }

  /** The repository's top, as a path in the project: `.` or `..`. */
  get top(): string {
    return withSlashes(relative(this.#root, this.#top)) || '.'
  }

  /** A project's path as one from the top. Empty for the top itself. */
  pathOf(path: string): string {
    if (this.#top === this.#root && isPlainRelative(path)) return path
    return withSlashes(relative(this.#top, join(this.#root, path)))
  }

  /** Whether a file or folder is there, and is the repository's own once links are followed. */
  holds(path: string): boolean {
    const stats = this.#site.engine.cache.files.stat(path)
    if (!stats) return false
    const real = realpathSync.native(this.#site.engine.cache.files.absolute(path))
    if (!isWithin(this.#top, real)) return false
    const spellings = new Set([path, withSlashes(relative(this.#root, real))])
    return [...spellings].every((spelling) => this.allows(spelling, stats.isDirectory()))
  }

  /** The same for a path that is known to hold no link. A folder is allowed if any of it is. */
  allows(path: string, isFolder: boolean): boolean {
    const fromTop = this.pathOf(path)
    const names = fromTop.split('/')
    if (names[0] === '..' || names.some((name) => NEVER_PUBLISHED.has(name))) return false
    if (isAtOrIn(path, this.#site.settings.out)) return false
    if (!this.#isIgnored(fromTop, isFolder)) return true
    const { paths, holders } = (this.#exceptions ??= this.#findExceptions())
    if (isFolder && holders.has(fromTop)) return true
    return [fromTop, ...foldersAbove([fromTop])].some((above) => paths.has(above))
  }

  /** The repository's page on GitHub, if it is known to have one. */
  get url(): string | undefined {
    return (this.#web ??= this.#findWeb()).url
  }

  /** The address at which GitHub shows or edits a path. `fallback` is another tool's idea of `url`. */
  urlOf(path: string, view: 'blob' | 'tree' | 'edit', fallback?: string): string | undefined {
    const url = this.url ?? (fallback && webUrlOf(fallback))
    return url
      ? `${url}/${view}/${encodePath(`${this.#web!.branch}/${this.pathOf(path)}`)}`
      : undefined
  }

  /**
   * Where a path above the top leads on GitHub, which shows files under `/blob/BRANCH/`: `../v1/a`
   * is a file of another branch, and `../../issues` is one of the repository's own pages.
   */
  urlAbove(path: string, view: 'blob' | 'raw'): string | undefined {
    const fromTop = this.pathOf(path)
    if (!isAtOrIn(fromTop, '..') || !this.url) return undefined
    const page = posix.join(view, 'BRANCH', fromTop)
    return isAtOrIn(page, '..') ? undefined : new URL(encodePath(page), `${this.url}/`).href
  }

  #isIgnored(path: string, isFolder: boolean): boolean {
    if (path === '') return false
    if (!isFolder) return this.#matches(path, '')
    if (!this.#ignoredFolders.has(path)) this.#ignoredFolders.set(path, this.#matches(path, '/'))
    return this.#ignoredFolders.get(path)!
  }

  /** As in git, nothing comes back from an ignored folder, and the nearest file of patterns wins. */
  #matches(path: string, ending: string): boolean {
    if (this.#isIgnored(folderOf(path), true)) return true
    for (const folder of [...foldersAbove([path]), '']) {
      const inFolder = folder === '' ? path : path.slice(folder.length + 1)
      const result = this.#patternsIn(folder)?.test(inFolder + ending)
      if (result?.ignored || result?.unignored) return result.ignored
    }
    return false
  }

  #patternsIn(folder: string): Ignore | undefined {
    if (!this.#patterns.has(folder)) {
      const names = folder === '' ? ['.git/info/exclude', '.gitignore'] : ['.gitignore']
      const texts = names
        .map((name) => join(this.#top, folder, name))
        .filter((file) => this.#site.engine.cache.files.stat(file)?.isFile())
        .map((file) => readFileSync(file, 'utf8'))
      this.#patterns.set(folder, texts.length > 0 ? gitPatterns(texts.join('\n')) : undefined)
    }
    return this.#patterns.get(folder)
  }

  /** What a pattern does not keep out: files that were committed anyway, and the outputs of rules. */
  #findExceptions(): { paths: Set<string>; holders: Set<string> } {
    const committed = this.#git('ls-files', '--cached', '--ignored', '--exclude-standard', '-z')
    const paths = new Set(committed.split('\0').filter(Boolean))
    for (const provider of this.#site.engine.providers) {
      for (const [path] of provider.declaredOutputs?.() ?? []) paths.add(this.pathOf(path))
    }
    return { paths, holders: foldersAbove(paths) }
  }

  #findWeb(): { url?: string; branch: string } {
    const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_BASE_REF, GITHUB_REF } = process.env
    const ofRun =
      GITHUB_SERVER_URL && GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`
    const url =
      webUrlOf(this.#git('config', '--get', 'remote.origin.url').trim()) ??
      (ofRun || this.#urlInManifest())
    // A pull request takes its base's name, so that it can use the pages that its base has cached.
    const branch =
      GITHUB_BASE_REF ||
      /^refs\/heads\/(.+)/.exec(GITHUB_REF ?? '')?.[1] ||
      /origin\/(.+)/.exec(this.#git('symbolic-ref', '-q', 'refs/remotes/origin/HEAD'))?.[1] ||
      this.#git('branch', '--show-current').trim()
    return { url: url || undefined, branch: branch || 'main' }
  }

  /** `repository` in package.json, for a copy that was not cloned from GitHub. */
  #urlInManifest(): string | undefined {
    try {
      const { repository } = JSON.parse(readFileSync(join(this.#top, 'package.json'), 'utf8'))
      return webUrlOf(String(repository.url ?? repository))
    } catch {
      return undefined
    }
  }

  /** Empty where there is no git, or no repository. */
  #git(...args: string[]): string {
    if (!this.#site.engine.cache.files.lstat(join(this.#top, '.git'))) return ''
    const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
    const options = { cwd: this.#top, encoding: 'utf8', maxBuffer: Infinity } as const
    const { status, stdout } = spawnSync('git', args, options)
    return status === 0 ? stdout : ''
  }
}

/** Leaves out any name and password in the address. Undefined for a host other than GitHub. */
function webUrlOf(remote: string): string | undefined {
  const [, host, name] = REMOTE.exec(remote) ?? []
  return host === 'github.com' ? `https://${host}/${name}` : undefined
}
