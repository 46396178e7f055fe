// `.tsx-pages/local/outputs`: which files each rule has written in this copy of the project.
//
// The cache is saved when a build ends. This file gets a line as each rule starts and ends, so it is
// right after a killed build too. A later line about a rule replaces the earlier ones.
import {
  appendFileSync,
  closeSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import type { LocalFolder } from '../cache/local-folder.ts'

const VERSION = 'outputs 1'
/** The file is rewritten once it has this many lines for each rule. A run adds two. */
const LINES_PER_RULE = 5

/** `created`: it was not there before the rule's run. `rewritten`: the rule wrote over it. */
export type Origin = 'created' | 'rewritten'

/** A file, link or folder as a rule left it. */
export interface OwnedFile {
  path: string
  /** A file's digest, `folder`, or `link:` and the link's text. */
  content: string
  origin: Origin
  /** We saw a run produce these bytes. Without this, the file may be moved but not destroyed. */
  isProven?: boolean
  /** Its inode and mtime, which tell it from a copy with the same bytes. */
  fileId?: string
}

export interface RuleRecord {
  files: OwnedFile[]
  /** Set while the rule runs, and so after it was killed: the paths that were there at its start. */
  presentAtStart?: string[]
  /** The rule is one of the project's own, so it is gone if a build of the project lacks it. */
  isOfProject?: boolean
}

export class OutputJournal {
  readonly #local: LocalFolder | undefined
  #records: Map<string, RuleRecord> | undefined
  /** The path and content of each file that is proven to be a rule's. */
  #proven: Set<string> | undefined
  #lines = 0
  /** The file is missing, or is from another version or another copy of the project. */
  #isForeign = true
  #fd: number | undefined

  /** With no local folder, the journal lasts only for this build. */
  constructor(local: LocalFolder | undefined) {
    this.#local = local
  }

  /** By the rule's target. The file is read on first use, as most builds run no rule. */
  get records(): ReadonlyMap<string, RuleRecord> {
    return (this.#records ??= this.#read())
  }

  /** Whether we saw any rule write these bytes at this path. */
  hasProven(path: string, content: string | undefined): boolean {
    this.#proven ??= new Set([...this.records.values()].flatMap(provenIn))
    return this.#proven.has(`${content} ${path}`)
  }

  set(rule: string, record: RuleRecord): void {
    if (this.#proven) for (const file of provenIn(record)) this.#proven.add(file)
    const records = (this.#records ??= this.#read())
    if (isEmpty(record) && !records.has(rule)) return
    apply(records, rule, record)
    if (!this.#local?.isWritable) return
    try {
      if (this.#isForeign) this.#rewrite(new Map())
      // The line break goes first, to end a line that a killed build left unfinished.
      appendFileSync((this.#fd ??= openSync(this.#path, 'a')), lineOf([rule, record]))
      this.#lines++
    } catch {
      // A file that we have no record of is taken for a person's, which is safe.
    }
  }

  /** `mayRewrite` is for the holder of the lock, as nobody else is appending then. */
  close(mayRewrite: boolean): void {
    if (this.#fd === undefined) return
    closeSync(this.#fd)
    this.#fd = undefined
    // It is read again, as a build that one of our rules started may have added to it.
    const isLong = this.#lines > this.records.size * LINES_PER_RULE
    if (mayRewrite && isLong) this.#rewrite(this.#read())
  }

  get #path(): string {
    return join(this.#local!.path, 'outputs')
  }

  get #header(): string {
    return `tsx-pages ${VERSION} ${this.#local!.identity}`
  }

  #read(): Map<string, RuleRecord> {
    const records = new Map<string, RuleRecord>()
    let lines: string[]
    try {
      lines = readFileSync(this.#path, 'utf8').split('\n')
    } catch {
      return records
    }
    this.#isForeign = lines.shift() !== this.#header
    if (this.#isForeign) return records
    this.#lines = lines.length
    for (const line of lines) {
      try {
        const [rule, record] = JSON.parse(line) as [string, RuleRecord]
        const isSound = record.files.every(({ path, content }) => path.length && content.length)
        if (isSound) apply(records, rule, record)
      } catch {
        // The line is unfinished or damaged.
      }
    }
    return records
  }

  #rewrite(records: Map<string, RuleRecord>): void {
    const temporary = `${this.#path}.${process.pid}.tmp`
    writeFileSync(temporary, this.#header + [...records].map(lineOf).join(''))
    renameSync(temporary, this.#path)
    this.#isForeign = false
    this.#lines = records.size
  }
}

function provenIn({ files }: RuleRecord): string[] {
  return files.filter(({ isProven }) => isProven).map(({ path, content }) => `${content} ${path}`)
}

function lineOf(entry: [rule: string, record: RuleRecord]): string {
  return `\n${JSON.stringify(entry)}`
}

function isEmpty({ files, presentAtStart }: RuleRecord): boolean {
  return files.length === 0 && presentAtStart === undefined
}

function apply(records: Map<string, RuleRecord>, rule: string, record: RuleRecord): void {
  if (isEmpty(record)) records.delete(rule)
  else records.set(rule, record)
}
