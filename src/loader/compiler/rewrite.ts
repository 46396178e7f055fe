// Turns an ES module into a function that our loader can call.
//
// Node 20 cannot load modules from memory without a flag, and its own loader could not forget them
// between builds. Each use of an import becomes a property read, which keeps bindings live and lets
// cycles work. No line moves, so the source map needs only a correction of columns.
import type * as ES from 'estree'
import {
  IMPORTS,
  JSX_RUNTIME,
  LOADER,
  type Compiled,
  type Import,
  type Position,
} from './compiled.ts'
import { isFunction, walk, type Located, type Syntax } from './syntax.ts'

const DEFAULT = '__default'

/** Replaces a range of the code. For a JSX element, `text` is the factory that makes it. */
type Edit = [start: number, end: number, text: string, isElement?: boolean]

const nameOf = (node: ES.Identifier | ES.Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value)

/** The code that reads one export of an import, or its whole namespace for `*`. */
function member(index: number, name: string): string {
  const namespace = `${IMPORTS}[${index}]`
  if (name === '*') return namespace
  return /^[\w$]+$/.test(name) ? `${namespace}.${name}` : `${namespace}[${JSON.stringify(name)}]`
}

function importedNameOf(specifier: ES.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
}

export class Rewriter {
  readonly imports: Import[] = []
  /** By local name: which import, and which of its exports. */
  readonly bindings = new Map<string, [index: number, name: string]>()
  readonly #code: string
  readonly #syntax: Syntax
  readonly #edits: Edit[] = []
  readonly #exports = new Map<string, string>()
  #awaits = false
  #usesDynamicImport = false

  constructor(code: string, syntax: Syntax) {
    this.#code = code
    this.#syntax = syntax
    const body = syntax.program.body as Located[]
    if (code.startsWith('#!')) this.#edits.push([0, 2, '//'])
    for (const node of body) if (node.type === 'ImportDeclaration') this.#bind(node)
    for (const node of body) this.#export(node)
    walk(syntax.program, (node, above) => this.#use(node, above))
  }

  result(): Pick<Compiled, 'code' | 'shifts' | 'elements' | 'usesDynamicImport'> {
    const getters = [...this.#exports].map(
      ([name, value]) => `[${JSON.stringify(name)}]:()=>${value}`,
    )
    const shifts: Compiled['shifts'] = []
    const elements: Position[] = []
    const signature = `${this.#awaits ? 'async ' : ''}function*(${IMPORTS},${LOADER})`
    let code = `(${signature}{"use strict";${LOADER}.define({${getters.join()}});yield;\n`
    let done = 0
    let line = 1
    let column = 0
    const append = (text: string): void => {
      code += text
      column += text.length
      for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
        line++
        column = text.length - at - 1
      }
    }
    for (const [start, end, edit, isElement] of this.#edits.sort((a, b) => a[0] - b[0])) {
      append(this.#code.slice(done, start))
      const text = isElement
        ? `${LOADER}.element(${elements.push([line, column]) - 1},${edit},`
        : edit
      append(text)
      if (text.length !== end - start) shifts.push([line, column, text.length - (end - start)])
      done = end
    }
    return {
      code: `${code}${this.#code.slice(done)}\n})`,
      shifts,
      elements,
      usesDynamicImport: this.#usesDynamicImport,
    }
  }

  /** Where an offset is, in the code as it was given. */
  positionOf(offset: number): Position {
    const lines = this.#code.slice(0, offset).split('\n')
    return [lines.length, lines.at(-1)!.length]
  }

  /** Replaces a range with spaces, so that nothing after it moves. */
  #blank(start: number, end: number): void {
    this.#edits.push([start, end, this.#code.slice(start, end).replace(/./g, ' ')])
  }

  /** A statement's index in `imports`, which lists them in the order in which they are evaluated. */
  #importOf(statement: Located & { source?: ES.Literal | null }): number {
    if (this.imports.length === 0) {
      for (const node of this.#syntax.program.body as (typeof statement)[]) {
        if (node.source)
          this.imports.push({
            specifier: String(node.source.value),
            names: [],
            locals: [],
            at: this.positionOf(node.start),
          })
      }
    }
    return this.imports.findIndex(({ specifier }) => specifier === statement.source!.value)
  }

  #bind(node: Located<ES.ImportDeclaration>): void {
    const index = this.#importOf(node)
    for (const specifier of node.specifiers) {
      const name = importedNameOf(specifier)
      this.bindings.set(specifier.local.name, [index, name])
      this.imports[index]!.locals.push([name, specifier.local.name])
    }
    this.#blank(node.start, node.end)
  }

  #export(node: Located): void {
    if (node.type === 'ExportAllDeclaration') this.#exportAll(node)
    else if (node.type === 'ExportDefaultDeclaration') this.#exportDefault(node)
    else if (node.type === 'ExportNamedDeclaration') this.#exportNamed(node)
  }

  #exportAll(node: Located<ES.ExportAllDeclaration>): void {
    const index = this.#importOf(node)
    this.imports[index]!.isReexported = true
    if (node.exported) this.#exports.set(nameOf(node.exported), member(index, '*'))
    else this.imports[index]!.reexportsAll = true
    this.#blank(node.start, node.end)
  }

  #exportDefault(node: Located<ES.ExportDefaultDeclaration>): void {
    const value = node.declaration as Located & { id?: ES.Identifier | null }
    const name = value.type.endsWith('Declaration') ? value.id?.name : undefined
    this.#exports.set('default', name ?? DEFAULT)
    if (name) return this.#blank(node.start, value.start)
    if (value.type === 'FunctionDeclaration') {
      // It gets a name, to be hoisted as it would have been.
      const open = this.#code.indexOf('(', value.start)
      this.#edits.push([open, open, ` ${DEFAULT}`])
      return this.#blank(node.start, value.start)
    }
    this.#edits.push([node.start, node.start + 'export default'.length, `const ${DEFAULT}=`])
    if (value.type.endsWith('Declaration')) this.#edits.push([value.end, value.end, ';'])
  }

  #exportNamed(node: Located<ES.ExportNamedDeclaration>): void {
    if (node.declaration) {
      for (const { name, scope } of this.#syntax.scopes.getDeclaredVariables(node.declaration)) {
        if (scope.type === 'module') this.#exports.set(name, name)
      }
      return this.#blank(node.start, (node.declaration as Located).start)
    }
    for (const { local, exported } of node.specifiers) {
      const name = nameOf(local)
      const from = node.source ? ([this.#importOf(node), name] as const) : this.bindings.get(name)
      if (from) this.imports[from[0]]!.isReexported = true
      this.#exports.set(nameOf(exported), from ? member(from[0], from[1]) : name)
    }
    this.#blank(node.start, node.end)
  }

  /** Whether a call of the JSX runtime makes an element with a tag name, and not a component. */
  #isPlainElement(call: ES.Node, callee: Located): boolean {
    const isCalled =
      call.type === 'CallExpression' && call.callee === callee && this.#code[callee.end] === '('
    return isCalled && call.arguments[0]?.type === 'Literal'
  }

  /** Rewrites `import.meta`, `import()` and each use of an import. It is a visitor for `walk`. */
  #use(node: Located, above: Located[]): boolean {
    if (node.type === 'ImportDeclaration' || node.type === 'ExportSpecifier') return false
    if (node.type === 'MetaProperty' && node.meta.name === 'import')
      this.#edits.push([node.start, node.end, `${LOADER}.meta`])
    if (node.type === 'ImportExpression') {
      this.#edits.push([node.start, node.start, `${LOADER}.`])
      this.#usesDynamicImport = true
    }
    if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) {
      this.#awaits ||= !above.some(isFunction)
    }
    const binding = node.type === 'Identifier' ? this.bindings.get(node.name) : undefined
    if (!binding || this.#syntax.references.get(node)?.resolved?.defs[0]?.type !== 'ImportBinding')
      return true
    // The walk meets a shorthand property's name twice: as the key, and as the value.
    if (node.start === this.#edits.at(-1)?.[0]) return true
    const [index, name] = binding
    const { names, specifier } = this.imports[index]!
    if (name !== '*' && !names.includes(name)) names.push(name)
    const parent = above.at(-1)!
    let text = member(index, name)
    if (specifier === JSX_RUNTIME && this.#isPlainElement(parent, node)) {
      this.#edits.push([node.start, node.end + '('.length, text, true])
      return true
    }
    if (parent.type === 'Property' && parent.shorthand)
      text = `${(node as ES.Identifier).name}:${text}`
    // Called as a property, it would get the namespace for `this`.
    const { callee, tag } = parent as { callee?: ES.Node; tag?: ES.Node }
    if (callee === node || tag === node) text = `(0,${text})`
    this.#edits.push([node.start, node.end, text])
    return true
  }
}
