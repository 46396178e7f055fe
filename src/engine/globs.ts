import picomatch from 'picomatch'
import type { Files } from './files.ts'
import { compareText } from './paths.ts'
import type { Rule, Rulebook } from './rulebook.ts'

export function matcher(glob: string): (path: string) => boolean {
  return picomatch(glob, { windows: false })
}

/** A glob among a rule's prerequisites. It matches what rules make as well as what is there, so a clean build finds the same. */
export class Glob {
  readonly #pattern: string
  readonly #base: string
  readonly #book: Rulebook

  constructor(pattern: string, book: Rulebook) {
    this.#pattern = pattern.replace(/^(\.\/)+/, '')
    this.#base = picomatch.scan(this.#pattern).base || '.'
    this.#book = book
  }

  /** The rules for folders that it looks into, which have to run before it is expanded. */
  folderRules(asker: Rule): string[] {
    const base = `${this.#base}/`
    return [...this.#book.rules.values()]
      .filter(({ key, type, isGroup }) => {
        if (isGroup || type === 'phony' || type === 'file') return false
        return base.startsWith(`${key}/`) || (type === 'directory' && (base === './' || key.startsWith(base)))
      })
      .flatMap((rule) => (rule === asker ? [] : [rule.key]))
  }

  expand(files: Files, asker: Rule): string[] {
    const matches = matcher(this.#pattern)
    const found = new Set(this.#book.keys().filter((key) => matches(key) && this.#book.makes(key)))
    const depth = this.#pattern.includes('**') ? Infinity : this.#pattern.split('/').length
    const wantsHidden = /(^|[/{,])\./.test(this.#pattern.slice(this.#base === '.' ? 0 : this.#base.length))
    if (files.stat(this.#base)?.isDirectory()) {
      files.walk(this.#base, (path, isFolder) => {
        if (!isFolder && matches(path)) found.add(path)
        const name = path.slice(path.lastIndexOf('/') + 1)
        return name !== 'node_modules' && (wantsHidden || !name.startsWith('.')) && path.split('/').length < depth
      })
    }
    const isOwn = (path: string): boolean => asker.paths.some((own) => `${path}/`.startsWith(`${own}/`))
    return [...found].filter((path) => !isOwn(path)).sort(compareText)
  }
}
