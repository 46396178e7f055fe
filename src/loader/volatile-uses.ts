// Keeps a page out of the cache when it uses something that differs from run to run, and says why.
import { inputKey, VOLATILE } from '../engine/index.ts'
import { currentFrames, projectPath, type Problem, type ProblemDetails } from '../support/index.ts'
import {
  callingFiles,
  hintForPackages,
  isOurFile,
  LISTED,
  loadingPackage,
  NODE,
  PURE,
  untracked,
  type Package,
  type Recording,
  type VolatileKind,
} from '../tracking/index.ts'
import type { LoaderContext } from './context.ts'
import { Module } from './module.ts'
import { PackageCallers, type Vouchers } from './packages/callers.ts'

/** After this many uses of one kind that keep a page uncached, we stop asking who made them. */
const MAX_TRACED = 100

const CONSEQUENCE = 'the pages that depend on it are rendered on every build'

interface Use {
  kind: VolatileKind
  /** Empty for a use by the project's own code. */
  vouchers: Vouchers
  key: string
  place?: ProblemDetails
}

/** What one recording has used. */
class History {
  /** By the kind, and the packages on the stack. */
  readonly uses = new Map<string, Use>()
  /** By kind, the number of uses that nothing vouched for. */
  readonly counts = new Map<string, number>()
  /** It has used the network or the like. Node then looks at the clock, which needs no warning. */
  hasLeftProcess = false
}

/** What packages used as they loaded. Node loads each once, for make.ts and the pages alike. */
const usesAtLoad = new Map<Package, Use[]>()

/** The volatile values that one loader's code has used. */
export class VolatileUses {
  readonly callers: PackageCallers
  readonly #loader: LoaderContext
  readonly #histories = new WeakMap<Recording, History>()
  /** One for each input and place. */
  readonly #uses = new Map<string, Use>()
  #pure: ReadonlySet<string> = new Set()

  constructor(loader: LoaderContext) {
    this.#loader = loader
    this.callers = new PackageCallers(loader)
  }

  /** Takes `site.pure`. */
  vouchFor(names: string[]): void {
    this.#pure = new Set(names)
    const parse = (subject: string): [string, Vouchers] => JSON.parse(subject) as [string, Vouchers]
    this.#loader.inputKinds.define(PURE, {
      fingerprint: (subject) => (this.#isListed(parse(subject)[1]) ? LISTED : 'not listed'),
      describe: (subject) => `it uses ${describe(...parse(subject))}`,
    })
  }

  /** `addOn` is the file of the native code that is being called, which no stack shows. */
  note(recording: Recording, kind: VolatileKind, addOn?: string): void {
    let history = this.#histories.get(recording)
    if (!history) this.#histories.set(recording, (history = new History()))
    const count = history.counts.get(kind.what) ?? 0
    if (count >= MAX_TRACED) return recording.noteFrequent(inputKey(VOLATILE, kind.what), LISTED)

    const files = callingFiles().filter((path) => path !== NODE)
    // The libraries that we bundle may look at the clock while they work for a page.
    if (files[0] && isOurFile(files[0])) return
    if (addOn) files.unshift(addOn)
    const use = untracked(() => this.#identify(recording, history, kind, files))
    recording.noteFrequent(use.key, LISTED)
    // make.ts loads its packages before it says which of them are pure.
    const mayBeVouchedForLater = this.#loader.isForScript && loadingPackage(recording) !== undefined
    if (!this.#isVouchedFor(use) && !mayBeVouchedForLater) history.counts.set(kind.what, count + 1)
  }

  isTracing(recording: Recording, kind: VolatileKind): boolean {
    return (this.#histories.get(recording)?.counts.get(kind.what) ?? 0) < MAX_TRACED
  }

  /** Why pages are not cached: one warning for each place, and for each package and kind. */
  warnings(): Problem[] {
    const code = new Set(this.#loader.code.flatten(new Map()))
    const atLoad = [...usesAtLoad].filter(([unit]) => code.has(inputKey('package', unit.folder)))
    const uses = [...this.#uses.values()]
      .sort((a, b) => rank(a.kind) - rank(b.kind))
      // These go last, as a line of the project is a better place to point at.
      .concat(atLoad.flatMap(([, used]) => used))
      .filter((use) => !this.#isVouchedFor(use))

    const warnings: Problem[] = []
    const said = new Set<string>()
    for (const { kind, vouchers, place } of uses) {
      const names = vouchers.at(-1)
      const subject = describe(kind.what, vouchers)
      // Two packages on one line are both named, since `site.pure` needs both.
      const line = `${place?.file}:${place?.line} ${names?.join() ?? ''}`
      const topics = names ? [line, subject] : [line]
      if (topics.some((topic) => said.has(topic))) continue
      for (const topic of topics) said.add(topic)
      warnings.push({
        severity: 'warning',
        message: `This uses ${subject}, so ${CONSEQUENCE}.`,
        hint: names ? hintForPackages(kind, names) : kind.hint,
        ...place,
      })
    }
    return warnings
  }

  #identify(recording: Recording, history: History, kind: VolatileKind, files: string[]): Use {
    const stack = this.callers.packagesOn(files)
    const signature = [kind.what, ...stack.map(({ folder }) => folder)].join('\0')
    const known = history.uses.get(signature)
    if (known) return known

    const vouchers = stack.length > 0 ? this.callers.vouchersFor(recording, stack) : []
    const key =
      kind.vouchable && stack.length > 0
        ? inputKey(PURE, JSON.stringify([kind.what, vouchers]))
        : inputKey(VOLATILE, kind.what)
    const use: Use = { kind, vouchers, key }
    history.uses.set(signature, use)
    const needsWarning = !this.#isVouchedFor(use) && !(kind.vouchable && history.hasLeftProcess)
    history.hasLeftProcess ||= !kind.vouchable
    if (needsWarning) this.#saveForWarning(recording, { ...use, place: this.#place(recording) })
    return use
  }

  #saveForWarning(recording: Recording, use: Use): void {
    const loading = loadingPackage(recording)
    if (loading) usesAtLoad.set(loading, [...(usesAtLoad.get(loading) ?? []), use])
    else this.#uses.set(`${use.key} ${use.place?.file}:${use.place?.line}`, use)
  }

  /** The innermost line of the project on the stack, or failing that of a package. */
  #place(recording: Recording): ProblemDetails | undefined {
    const frames = currentFrames()
    const inProject = this.#loader.places.ofFrames(frames)
    if (inProject) return inProject
    const foreign = frames.find(({ path }) => !isOurFile(path))
    if (foreign) {
      return { file: projectPath(this.#loader.files.root, foreign.path), line: foreign.line }
    }
    // Node does some work on a later turn, as when a stream opens its file.
    const [first] = recording.reach
    return first instanceof Module ? { file: first.file } : undefined
  }

  #isVouchedFor({ kind, vouchers }: Use): boolean {
    return kind.vouchable !== undefined && this.#isListed(vouchers)
  }

  #isListed(vouchers: Vouchers): boolean {
    return vouchers.some((names) => names.every((name) => this.#pure.has(name)))
  }
}

function describe(what: string, vouchers: Vouchers): string {
  const names = vouchers.at(-1)
  return names ? `${what} in the package ${names.join(' or ')}` : what
}

/** Where one line uses several kinds, the warning is about the one that is hardest to mend. */
function rank({ vouchable }: VolatileKind): number {
  return [undefined, 'native', 'value'].indexOf(vouchable)
}
