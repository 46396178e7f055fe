// The rules of one build script, by name. This reads no files, and builds each index on first use.
import {
  compareText,
  folderOf,
  foldersAbove,
  liesIn,
  projectPath,
  UserError,
} from '../support/index.ts'
import { checkPrereqs, checkRule } from './check-options.ts'
import type { BuilderOptions, BuildRule, TargetType } from './types.ts'

/** A user's rule, with what we work out about it. */
export interface Rule {
  /** As the user wrote it. */
  name: string
  /** The one spelling of the name, under which it runs and is stored. */
  key: string
  spec: BuildRule
  type: TargetType
  /** It has no command. */
  isGroup: boolean
  /** The target, unless it is phony, and its `outputs`. */
  paths: string[]
  /** Unset until they are read, unless they are an array. */
  prereqs: string[] | undefined
  /** Its run has shown that the file or folder of its name is not its output. */
  provedPhony?: boolean
}

/**
 * Where tools keep their caches. They change with every use, and are no part of the folder that
 * holds them.
 */
export function isToolCache(path: string): boolean {
  return /(^|\/)node_modules\/\.(cache|vite|vite-temp)$/.test(path)
}

/** Whether a name has a backslash, or a segment that is empty, `.` or `..`. */
const isNotPlain = (name: string): boolean => /(^|\/)\.{0,2}(\/|$)|\\/.test(name)
const inJson = (text: string): string => JSON.stringify(text).slice(1, -1)
const NODE = inJson(process.execPath)

/** What each generator gave. It gives it once, and several rules or builds may ask. */
const generated = new WeakMap<object, Promise<unknown[]>>()

async function collect(items: Iterable<unknown> | AsyncIterable<unknown>): Promise<unknown[]> {
  const list: unknown[] = []
  for await (const item of items) list.push(item)
  return list
}

export class RuleSet {
  readonly root: string
  readonly options: BuilderOptions
  readonly rules = new Map<string, Rule>()
  readonly warnings = new Set<string>()
  /** The rules that make files beside their targets, by those files. */
  readonly #makers = new Map<string, Rule>()
  /** Matches the absolute paths of the project and of Node, in JSON. */
  readonly #machinePaths: RegExp
  #hasDirectories = false
  #keys: string[] | undefined
  #folders: Set<string> | undefined
  /** The groups that list each rule. */
  #groups: Map<Rule, Rule[]> | undefined
  #belowGlobals: Set<Rule> | undefined

  constructor(root: string, options: BuilderOptions) {
    this.root = root
    this.options = options
    const places = [NODE, inJson(root)].map((place) => place.replace(/[^\w/]/g, '\\$&'))
    this.#machinePaths = new RegExp(`(?:${places.join('|')})(?![\\w.-])`, 'g')
    const { rules = {} } = options
    for (const name in rules) this.#add(name, rules[name]!)
    this.rules.forEach((rule) =>
      rule.spec.outputs?.forEach((output) => this.#addOutput(rule, output)),
    )
  }

  /** `./a.txt`, `dir/` and a path in full name the same targets as `a.txt` and `dir`. */
  keyOf(name: string): string {
    return isNotPlain(name) ? projectPath(this.root, name) : name
  }

  /** Each key once: the same array, if that is what it holds. */
  keysOf(names: string[]): string[] {
    const keys = names.some(isNotPlain) ? names.map((name) => this.keyOf(name)) : names
    const unique = keys.length > 1 && new Set(keys)
    return unique && unique.size < keys.length ? [...unique] : keys
  }

  /** Takes the absolute paths of the project and of Node out of JSON, as they differ by machine. */
  portable(json: string): string {
    return json.replace(this.#machinePaths, (place) => (place === NODE ? 'node' : '.'))
  }

  /** The rule to run for a key. */
  find(key: string): Rule | undefined {
    return this.#makers.get(key) ?? this.rules.get(key)
  }

  /** Whether a rule with a command makes this path. */
  makes(key: string): boolean {
    const rule = this.find(key)
    return rule !== undefined && !rule.isGroup && rule.paths.includes(key)
  }

  /** Whether a file in a rule's folder is that of a group which needs only other rules. */
  isAnothers(file: string, rule: Rule): boolean {
    const group = this.rules.get(file)
    if (!group?.isGroup || group.type === 'phony') return false
    const needed = this.below([group])
    return !needed.has(rule) && [...needed].some(({ isGroup }) => !isGroup)
  }

  /** Whether a rule makes something inside this path. */
  holdsTargets(key: string): boolean {
    this.#folders ??= foldersAbove(
      [...this.rules.values()].flatMap(({ paths, isGroup }) => (isGroup ? [] : paths)),
    )
    return this.#folders.has(key)
  }

  directoryRuleAbove(key: string): Rule | undefined {
    for (let up = this.#hasDirectories && folderOf(key); up; up = folderOf(up)) {
      const rule = this.rules.get(up)
      if (rule?.type === 'directory') return rule
    }
    return undefined
  }

  keys(): string[] {
    return (this.#keys ??= [...new Set([...this.rules.keys(), ...this.#makers.keys()])])
  }

  /**
   * An iterable that is not an array is read when its rule is reached: it may be a generator with
   * work to do.
   */
  async readPrereqs(rule: Rule): Promise<string[]> {
    const items = rule.spec.prereqs!
    const reading = generated.get(items) ?? collect(items)
    if ('next' in items) generated.set(items, reading)
    rule.prereqs = checkPrereqs(rule.name, await reading)
    this.#link(rule)
    return rule.prereqs
  }

  /** A global prerequisite's own rule, and those that it needs, cannot wait for it. */
  withGlobals(rule: Rule, names: string[]): string[] {
    const globals = this.options.globalPrerequisiteNames
    if (!globals) return names
    this.#belowGlobals ??= this.below(this.rulesNamed(globals))
    if (!this.#belowGlobals.has(rule)) return [...names, ...globals]
    for (const other of this.below(this.rulesNamed(names))) this.#belowGlobals.add(other)
    return names
  }

  /**
   * Some rules, and all that they are known to need. With `through`, only the needs of the rules
   * that it accepts.
   */
  below(rules: Rule[], through?: (rule: Rule) => boolean): Set<Rule> {
    const found = new Set(rules)
    for (const rule of found) {
      if (through?.(rule) !== false)
        for (const other of this.rulesNamed(rule.prereqs ?? [])) found.add(other)
    }
    return found
  }

  /**
   * The files that a rule may make on behalf of the groups that depend on it: TDBuilder's way to
   * have several outputs.
   */
  impliedBy(rule: Rule): string[] {
    if (!this.#groups) {
      this.#groups = new Map()
      for (const other of this.rules.values()) this.#link(other)
    }
    const groups = new Set(this.#groups.get(rule))
    for (const group of groups) for (const outer of this.#groups.get(group) ?? []) groups.add(outer)
    return [...groups]
      .flatMap(({ key, type }) => (type === 'phony' || this.#makers.has(key) ? [] : [key]))
      .filter((key) => !rule.paths.some((path) => liesIn(path, key) || liesIn(key, path)))
      .sort(compareText)
  }

  rulesNamed(names: string[]): Rule[] {
    return names.flatMap((name) => this.find(this.keyOf(name)) ?? [])
  }

  #add(name: string, spec: BuildRule): void {
    checkRule(name, spec, this.warnings)
    const key = this.#pathOf(name, name)
    const twin = this.rules.get(key)
    if (twin) throw new UserError(`The rules "${twin.name}" and "${name}" have the same target.`)
    const type = spec.isDirectory ? 'directory' : (spec.targetType ?? 'auto')
    const listed = spec.prereqs ?? []
    const prereqs = Array.isArray(listed) ? checkPrereqs(name, listed) : undefined
    const isGroup = !spec.cmd && !spec.invoke
    this.#hasDirectories ||= type === 'directory'
    this.rules.set(key, {
      name,
      key,
      spec,
      type,
      isGroup,
      paths: type === 'phony' ? [] : [key],
      prereqs,
    })
  }

  #addOutput(rule: Rule, output: string): void {
    const path = this.#pathOf(rule.name, output)
    const other = this.find(path)
    if (other === rule) return
    if (other && !other.isGroup)
      throw new UserError(`The rules "${other.name}" and "${rule.name}" both make ${path}.`)
    this.#makers.set(path, rule)
    rule.paths.push(path)
  }

  /** An output may be stored, cleared or removed, which must never happen to the project. */
  #pathOf(rule: string, output: string): string {
    const path = this.keyOf(output)
    if (!/^(\.|\.\.(\/\.\.)*|\/)$/.test(path)) return path
    throw new UserError(
      `The rule "${rule}" cannot make "${output}": that is, or holds, the project's own folder.`,
    )
  }

  #link(group: Rule): void {
    if (!group.isGroup || !this.#groups) return
    for (const rule of this.rulesNamed(group.prereqs ?? [])) {
      if (!this.#groups.get(rule)?.push(group)) this.#groups.set(rule, [group])
    }
  }
}
