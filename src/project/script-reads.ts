// Records the files and variables that make.ts and its rules' functions read without declaring them.
import { isAbsolute } from 'node:path'
import { Inputs } from '../engine/index.ts'
import { Module, type Loader } from '../loader/index.ts'
import type { ReadTracker, Rule, RuleSet } from '../rules/index.ts'
import { foldersAbove, isAtOrIn, liesIn } from '../support/index.ts'
import { isScratch, pathsWrittenFor, Unit, untracked } from '../tracking/index.ts'

interface Read {
  kind: string
  subject: string
  input: [key: string, fingerprint: string]
}

/** Times and modes are left out: a copy asks for them, and they differ in every checkout. */
const CONTENT_KINDS = ['file', 'tree']
const LISTING_KINDS = ['list', 'names', 'kind']

export class ScriptReads {
  readonly #loader: Loader
  readonly #file: string
  readonly #atLoad = new Map<RuleSet, { general: Inputs; listings: Inputs }>()

  constructor(loader: Loader, file: string) {
    this.#loader = loader
    this.#file = file
  }

  track(rule: Rule, ruleSet: RuleSet): ReadTracker {
    // A unit of its own, so that the rule's reads count for nobody else.
    const unit = new Unit('none', this.#file)
    const isOwn = ({ kind, subject }: Read): boolean =>
      kind !== 'variable' &&
      [...rule.paths, ...ruleSet.impliedBy(rule)].some(
        (path) => isAtOrIn(subject, path) || (kind === 'kind' && liesIn(path, subject)),
      )
    const isListed = ({ kind, subject }: Read): boolean =>
      kind === 'file' && rule.prereqs?.includes(subject) === true
    const { general, listings } = this.#readsAtLoad(ruleSet)
    return {
      run: (work) => this.#loader.evaluating(unit, work),
      outside: untracked,
      inputs: () =>
        this.#readsOf(unit)
          .filter((read) => !isOwn(read) && !isListed(read))
          .map(({ input }) => input),
      atLoad: rule.prereqs?.length ? [general] : [general, listings],
    }
  }

  /**
   * A script often lists a folder to make a rule for each file. Such a listing is kept apart, and
   * counts only for rules with no prerequisites, so that a new file does not run all the others.
   */
  #readsAtLoad(ruleSet: RuleSet): { general: Inputs; listings: Inputs } {
    if (!this.#atLoad.has(ruleSet)) {
      const prereqs = ruleSet.keysOf(
        [...ruleSet.rules.values()].flatMap((rule) => rule.prereqs ?? []),
      )
      const declared = new Set([...prereqs, ...foldersAbove(prereqs), ...(prereqs[0] ? ['.'] : [])])
      const [general, listings] = [new Inputs(), new Inputs()]
      const units = [...this.#loader.fetch(this.#file).reach()]
      const modules = units.filter((unit) => unit instanceof Module)
      for (const { kind, subject, input } of modules.flatMap((module) => this.#readsOf(module))) {
        const isListing = LISTING_KINDS.includes(kind) && declared.has(subject)
        ;(isListing ? listings : general).add(...input)
      }
      this.#atLoad.set(ruleSet, { general, listings })
    }
    return this.#atLoad.get(ruleSet)!
  }

  #readsOf({ inputs }: Unit): Read[] {
    const { files } = this.#loader
    const reads = inputs.entries().map((input): Read => {
      const colon = input[0].indexOf(':')
      return { kind: input[0].slice(0, colon), subject: input[0].slice(colon + 1), input }
    })
    // Starting a process copies every variable, and some of those differ on each CI run.
    const copiedAllVariables = reads.some(({ kind }) => kind === 'variables')
    const written = pathsWrittenFor(inputs)
    return reads.filter(({ kind, subject }) => {
      if (kind === 'variable') return !copiedAllVariables
      if (!CONTENT_KINDS.includes(kind) && !LISTING_KINDS.includes(kind)) return false
      const isElsewhere = isAbsolute(subject) && /^\/(proc|sys|dev)\//.test(subject)
      if (isElsewhere || isScratch(files.absolute(subject), files.root)) return false
      // Making a folder that is already there does not make the files in it the rule's own.
      return !written.some(
        (path) => path === subject || (liesIn(subject, path) && !files.stat(subject)),
      )
    })
  }
}
