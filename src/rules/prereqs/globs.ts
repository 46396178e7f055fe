// A glob among a rule's prerequisites. It matches what rules make as well as what is there, so that
// a clean build finds the same files as any other.
import type { Files } from '../../engine/index.ts'
import { globBase, matcher } from '../../support/glob.ts'
import { compareText, isAtOrIn, liesIn } from '../../support/index.ts'
import type { Rule, RuleSet } from '../rule-set.ts'

/** A group stands for a file where it says so, or is named like one. */
function namesFile({ isGroup, type, key }: Rule): boolean {
  return type === 'file' || (type === 'auto' && (!isGroup || /\.\w+$/.test(key)))
}

export class Glob {
  /** It starts with `!`, and only takes matches away from the rule's other globs. */
  readonly excludes: boolean
  readonly matches: (path: string) => boolean
  readonly #pattern: string
  readonly #base: string
  readonly #ruleSet: RuleSet

  constructor(text: string, ruleSet: RuleSet) {
    this.excludes = text.startsWith('!')
    this.#pattern = ruleSet.keyOf(text.slice(this.excludes ? 1 : 0))
    this.matches = matcher(this.#pattern)
    this.#base = globBase(this.#pattern)
    this.#ruleSet = ruleSet
  }

  /** Whether it spells out this folder, as opposed to reaching it through a wildcard. */
  names(folder: string): boolean {
    if (this.excludes) return false
    const alternatives = this.#pattern.startsWith('{') ? this.#pattern.split(/[{,}]/) : []
    return [this.#base, ...alternatives].some((start) => isAtOrIn(start, folder))
  }

  /** The rules that may make the folders that it looks into. */
  folderRules(): Rule[] {
    if (this.excludes) return []
    const found: Rule[] = []
    for (const rule of this.#ruleSet.rules.values()) {
      const { key, type } = rule
      if (rule.isGroup || type === 'phony' || type === 'file') continue
      const isOnTheWay = type === 'directory' && liesIn(key, this.#base) && this.#reaches(key)
      if (isOnTheWay || key === this.#base || liesIn(this.#base, key)) found.push(rule)
    }
    return found
  }

  expand(files: Files, asker: Rule): string[] {
    if (this.excludes) return []
    const ruleSet = this.#ruleSet
    const base = this.#base
    const isMade = (key: string): boolean =>
      !ruleSet.rules.has(key) || namesFile(ruleSet.rules.get(key)!)
    const found = new Set(
      ruleSet.keys().filter((key) => liesIn(key, base) && this.matches(key) && isMade(key)),
    )
    if (files.stat(base)?.isDirectory()) {
      files.walk(base, (path, isFolder) => {
        if (isFolder) found.delete(path)
        else if (this.matches(path)) found.add(path)
        return isFolder && this.#reaches(path)
      })
    }
    // With no wildcard it is more likely a name such as `[tag].tsx`, to be reported as missing.
    if (found.size === 0 && !/[*?]/.test(this.#pattern)) return [this.#pattern]
    const isOwn = (path: string): boolean =>
      path === asker.key || asker.paths.some((o) => o === path || liesIn(path, o))
    return [...found].filter((path) => !isOwn(path)).sort(compareText)
  }

  /** Whether a match could lie in a folder under the base. */
  #reaches(folder: string): boolean {
    const rest = this.#pattern.slice(this.#base === '.' ? 0 : this.#base.length)
    const name = folder.slice(folder.lastIndexOf('/') + 1)
    if (name === 'node_modules' && !rest.includes(name)) return false
    if (name.startsWith('.') && !/(^|[/{,])\./.test(rest)) return false
    return rest.includes('**') || folder.split('/').length < this.#pattern.split('/').length
  }
}
