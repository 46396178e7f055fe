// A source folder's MDX was written for another generator, whose components we do not have. Each
// one that is missing gets a warning, and its children show in its place.
import { isBuiltin } from 'node:module'
import type { ImportDeclaration, Program } from 'acorn'
import { Module } from '../../loader/index.ts'
import type { Job, Site } from '../../site/index.ts'
import { countLineBreaks } from '../markdown/tokens.ts'
import type { Piece } from './syntax.ts'

const NOT_CODE = /\.(?:s?css|less|png|jpe?g|gif|webp|avif|svg|mp4|webm|pdf|md|astro|vue|svelte)$/i

export class MissingImports {
  readonly #site: Site
  readonly #file: string
  readonly #job: Job
  /** The names that the document imports or declares, and those of them that stand for nothing. */
  readonly #declared = new Set(['props'])
  readonly #missing = new Set<string>()
  /** The specifiers that cannot be imported. */
  readonly #unusable = new Set<string>()

  constructor(site: Site, file: string, job: Job) {
    this.#site = site
    this.#file = file
    this.#job = job
  }

  async replaceIn(pieces: Piece[]): Promise<Piece[]> {
    for (const statement of pieces.flatMap(({ program }) => program?.body ?? [])) {
      if (statement.type !== 'ImportDeclaration') continue
      const specifier = String(statement.source.value)
      if (!(await this.#canImport(specifier))) this.#unusable.add(specifier)
    }
    return pieces
      .map((piece) => (piece.program ? this.#replaceImports(piece, piece.program) : piece))
      .map((piece) => (piece.name ? this.#replaceTag(piece, piece.name) : piece))
  }

  /** Each replacement is as long as its import and has as many lines, so that nothing else moves. */
  #replaceImports(piece: Piece, program: Program): Piece {
    let { code } = piece
    let standIns = ''
    for (const statement of program.body) {
      namesDeclaredBy(statement).forEach((name) => this.#declared.add(name))
      if (statement.type !== 'ImportDeclaration') continue
      if (!this.#unusable.has(String(statement.source.value))) continue
      const { start, end } = statement
      standIns += this.#standInFor(statement, piece.line + countLineBreaks(code.slice(0, start)))
      code = code.slice(0, start) + code.slice(start, end).replace(/./g, ' ') + code.slice(end)
    }
    return { ...piece, code: standIns ? `${code}\n${standIns}` : code }
  }

  #standInFor({ source, specifiers }: ImportDeclaration, line: number): string {
    const specifier = String(source.value)
    // To a bundler, an imported picture is its URL.
    const isPicture = /^\..*\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(specifier)
    if (!isPicture)
      this.#warn(
        `"${specifier}" cannot be imported, so its components show only their children.`,
        line,
      )
    const value = isPicture ? JSON.stringify(specifier) : '(props) => props?.children'
    for (const { local } of specifiers) this.#missing.add(local.name)
    return specifiers.map(({ local }) => `const ${local.name} = ${value};`).join('')
  }

  #replaceTag(piece: Piece, name: string): Piece {
    const [variable = ''] = name.split('.')
    const isElement = /^[a-z]/.test(name) && !name.includes('.')
    // Most MDX was written for React.
    if (isElement) return { ...piece, code: piece.code.replace(/(?<=\s)className(?==)/, 'class') }
    if (!this.#declared.has(variable)) {
      this.#warn(`<${name}> is not imported, so it shows only its children.`, piece.line)
      this.#declared.add(variable)
      this.#missing.add(variable)
    }
    if (!this.#missing.has(variable)) return piece
    if (piece.kind === 'empty') return { ...piece, kind: 'comment' }
    return { ...piece, code: piece.kind === 'open' ? '<>' : '</>' }
  }

  async #canImport(specifier: string): Promise<boolean> {
    if (isBuiltin(specifier) || /^tsx-pages(?:\/|$)/.test(specifier)) return true
    if (NOT_CODE.test(specifier)) return false
    const { resolver, inputKinds } = this.#site.loader
    const folder = resolver.folderOf(this.#file)
    const key = resolver.keyOf(folder, specifier)
    this.#job.inputs.add(key, inputKinds.fingerprint(key) as string)
    const found = resolver.resolve(folder, specifier)
    if (found === undefined) return false
    return 'file' in found ? this.#hasItsImports(found.file) : true
  }

  /** A component may be there and import what is not, such as React. No code runs for this. */
  async #hasItsImports(file: string): Promise<boolean> {
    const files = new Set([file])
    const inputs: [key: string, fingerprint: string][] = []
    for (const one of files) {
      // Another MDX file replaces its own missing imports, and may be waiting for this one.
      if (/\.mdx$/i.test(one)) continue
      const module = this.#site.loader.fetch(one)
      const hasFailed = await module.fetched.then(
        () => false,
        () => true,
      )
      inputs.push(...module.inputs.entries())
      // A file that does not compile is an error, which loading it reports.
      if (hasFailed && module.compiled) {
        for (const input of inputs) this.#job.inputs.add(...input)
        return false
      }
      for (const { dependency } of module.links) {
        if (dependency instanceof Module) files.add(dependency.file)
      }
    }
    return true
  }

  #warn(message: string, line: number): void {
    this.#job.warnings.push({ severity: 'warning', message, file: this.#file, line })
  }
}

function namesDeclaredBy(statement: Program['body'][number]): string[] {
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map(({ local }) => local.name)
  const declaration =
    statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  if (declaration?.type === 'FunctionDeclaration' || declaration?.type === 'ClassDeclaration') {
    return [declaration.id.name]
  }
  if (declaration?.type !== 'VariableDeclaration') return []
  // The names in a pattern, such as `{ A, b: B }`, are found in its tree as text.
  const patterns = JSON.stringify(
    declaration.declarations.map(({ id }) => id),
    ['name', 'properties', 'elements', 'value', 'left'],
  )
  return Array.from(patterns.matchAll(/"name":"([^"]+)"/g), ([, name]) => name!)
}
