import type { BuilderOptions, BuildRule, TargetType } from './build-rule.ts'
import { checkRule } from './check-options.ts'
import { compareText, projectPath } from './paths.ts'
import { UserError } from './problem.ts'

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
  prereqs: string[] | undefined
  /** The groups that list it as a prerequisite. */
  groups?: Set<Rule>
}

/** The rules of one build script, by name. It reads no files. */
export class Rulebook {
  readonly root: string
  readonly options: BuilderOptions
  readonly rules = new Map<string, Rule>()
  readonly warnings = new Set<string>()
  /** The rules that make files beside their targets, by those files. */
  readonly #makers = new Map<string, Rule>()

  constructor(root: string, options: BuilderOptions) {
    this.root = root
    this.options = options
    for (const [name, spec] of Object.entries(options.rules ?? {})) this.#add(name, spec)
    for (const rule of this.rules.values()) {
      for (const path of rule.spec.outputs?.map((output) => this.keyOf(output)) ?? []) this.#addOutput(rule, path)
    }
    for (const rule of this.rules.values()) if (rule.isGroup && rule.prereqs) this.#link(rule)
  }

  /** `./a.txt`, `dir/` and a path in full name the same targets as `a.txt` and `dir`. */
  keyOf(name: string): string {
    return /(^|\/)\.{0,2}(\/|$)|\\/.test(name) ? projectPath(this.root, name) : name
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

  keys(): string[] {
    return [...new Set([...this.rules.keys(), ...this.#makers.keys()])]
  }

  /** An iterable that is not an array is read once, when its rule is reached: it may be a generator with work to do. */
  async readPrereqs(rule: Rule): Promise<string[]> {
    const names: string[] = []
    for await (const name of rule.spec.prereqs ?? []) names.push(name)
    rule.prereqs = this.#checked(rule.name, names)
    if (rule.isGroup) this.#link(rule)
    return names
  }

  /** The files that a rule may make on behalf of the groups that depend on it: TDBuilder's way to have several outputs. */
  impliedBy(rule: Rule): string[] {
    if (!rule.groups) return []
    const groups = new Set(rule.groups)
    for (const group of groups) for (const outer of group.groups ?? []) groups.add(outer)
    return [...groups]
      .flatMap(({ key, type }) => (type === 'phony' ? [] : [key]))
      .filter((key) => !rule.paths.some((path) => `${path}/`.startsWith(`${key}/`) || key.startsWith(`${path}/`)))
      .sort(compareText)
  }

  #add(name: string, spec: BuildRule): void {
    checkRule(name, spec, (message) => this.warnings.add(message))
    const key = this.keyOf(name)
    if (key === '.') throw new UserError(`The rule "${name}" names the project's own folder.`)
    const twin = this.rules.get(key)
    if (twin) throw new UserError(`The rules "${twin.name}" and "${name}" have the same target.`)
    const type = spec.isDirectory ? 'directory' : (spec.targetType ?? 'auto')
    const listed = spec.prereqs ?? []
    const prereqs = Array.isArray(listed) ? this.#checked(name, listed) : undefined
    const isGroup = !spec.cmd && !spec.invoke
    this.rules.set(key, { name, key, spec, type, isGroup, paths: type === 'phony' ? [] : [key], prereqs })
  }

  #addOutput(rule: Rule, path: string): void {
    const other = this.find(path)
    if (other === rule) return
    if (other && !other.isGroup) throw new UserError(`The rules "${other.name}" and "${rule.name}" both make ${path}.`)
    this.#makers.set(path, rule)
    rule.paths.push(path)
  }

  #link(group: Rule): void {
    for (const name of group.prereqs!) {
      const rule = this.find(this.keyOf(name))
      if (rule) (rule.groups ??= new Set()).add(group)
    }
  }

  #checked(name: string, prereqs: unknown[]): string[] {
    const bad = prereqs.findIndex((prereq) => typeof prereq !== 'string' || prereq === '')
    if (bad >= 0)
      throw new UserError(`The rule "${name}": prerequisite ${bad + 1} must be a name, not ${show(prereqs[bad])}.`)
    return prereqs as string[]
  }
}

function show(value: unknown): string {
  return value === '' ? 'an empty string' : typeof value === 'object' && value ? 'an object' : String(value)
}
