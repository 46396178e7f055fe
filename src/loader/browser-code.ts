// Checks event handlers and inline scripts. Each is sent to the browser as its function's source
// text, so it cannot use the variables or the imports of the module that it is written in.
import type { Reference } from 'eslint-scope'
import type * as ES from 'estree'
import { window } from '../markup/index.ts'
import { UserError } from '../support/index.ts'
import type { Recording } from '../tracking/index.ts'
import { IMPORTS, LOADER, type Position } from './compiler/compiled.ts'
import { isFunction, parseModule, walk, type Located, type Syntax } from './compiler/syntax.ts'
import { describeResolution } from './input-kinds.ts'
import { servedName } from './library.ts'
import type { Loader } from './loader.ts'
import { Module } from './module.ts'
import { asWritten } from './source-text.ts'

/** One place where a function with some text is written. */
interface Definition {
  /** It is written straight into an attribute or a script element. */
  isInline: boolean
  /** The first build-time variable that it uses. */
  captured?: { name: string; at: Position }
  /** Its `import()` calls with a literal that is not an address. */
  imports: { specifier: string; at: Position }[]
}

const syntaxes = new WeakMap<Module, Syntax>()
const definitions = new WeakMap<Module, Map<string, Definition[]>>()

/** Whether the `window` that an import gives is ours, directly or through a re-export. */
function givesOurWindow({ compiled, links }: Module, index: number): boolean {
  const { dependency } = links[index]!
  if (dependency instanceof Module) return dependency.exports.window === window
  return servedName(compiled.imports[index]!.specifier) === 'index'
}

/** The name by which the user knows a build-time value, if the reference is to one. */
function buildTimeName(
  { identifier, resolved }: Reference,
  fn: ES.Node,
  module: Module,
): string | undefined {
  const { code, imports } = module.compiled
  const after = code.slice((identifier as Located).end)
  if (!resolved)
    return identifier.name === 'process' && after.startsWith('.env') ? 'process.env' : undefined
  // A function that calls itself still can.
  if (resolved.defs[0]?.node === fn) return undefined
  if (identifier.name === IMPORTS) {
    const [, index, name] = /^\[(\d+)\](?:\.([\w$]+))?/.exec(after)!
    const locals = new Map(imports[Number(index)]!.locals)
    const isWindow = name === 'window' && locals.get(name) === 'window'
    if (isWindow && givesOurWindow(module, Number(index))) return undefined
    return locals.get(name ?? '*') ?? locals.get('*') ?? 'an import'
  }
  if (identifier.name === LOADER) return after.startsWith('.meta') ? 'import.meta' : undefined
  return identifier.name
}

/** Its line leaves out the first one, which the rewriter added. */
function positionOf(node: ES.Node, code: string): Position {
  const lines = code.slice(0, (node as Located).start).split('\n')
  return [lines.length - 1, lines.at(-1)!.length]
}

function importsIn(fn: ES.Node, code: string): Definition['imports'] {
  const imports: Definition['imports'] = []
  walk(fn, (node) => {
    if (node.type !== 'CallExpression') return
    const { start, end } = node.callee as Located
    const [first] = node.arguments
    if (!first || code.slice(start, end) !== `${LOADER}.import`) return
    const isPlainTemplate = first.type === 'TemplateLiteral' && first.expressions.length === 0
    const specifier = isPlainTemplate ? first.quasis[0]!.value.cooked : (first as ES.Literal).value
    if (typeof specifier === 'string' && !/^(\/|[a-z][a-z\d+.-]*:|$)/i.test(specifier)) {
      imports.push({ specifier, at: positionOf(first, code) })
    }
  })
  return imports
}

/** Every place in a module where a function has this text. */
function findDefinitions(module: Module, source: string): Definition[] {
  const { code } = module.compiled
  if (!asWritten(code).includes(source)) return []
  if (!syntaxes.has(module)) syntaxes.set(module, parseModule(code))
  const { program, scopes } = syntaxes.get(module)!
  const found: Definition[] = []
  walk(program, (node, above) => {
    if (node.end - node.start < source.length) return false
    const fn = node.type === 'Property' && node.method ? node.value : node
    if (!isFunction(fn) || asWritten(code.slice(node.start, node.end)) !== source) return true
    const owner = above.findLast(({ type }) => type !== 'ArrayExpression')
    const key = owner?.type === 'Property' ? (owner.key as ES.Identifier).name : undefined
    const definition: Definition = {
      isInline: /^(on[a-z]+|children)$/.test(key ?? ''),
      imports: importsIn(fn, code),
    }
    for (const reference of scopes.acquire(fn)?.through ?? []) {
      const name = buildTimeName(reference, fn, module)
      if (name === undefined) continue
      definition.captured = { name, at: positionOf(reference.identifier as ES.Node, code) }
      break
    }
    found.push(definition)
    return false
  })
  return found
}

/** Whether a browser can fetch a file of the project by the name that an `import()` gives it. */
type IsPublished = (file: string, specifier: string) => boolean

/**
 * Throws if the function whose text is `source` uses a variable of its module, or imports code that
 * is not published. `where` names the function in the message.
 */
export function checkBrowserCode(
  recording: Recording,
  source: string,
  where: string,
  isPublished: IsPublished,
): void {
  const found: [Module, Definition][] = []
  for (const module of recording.reach) {
    if (!(module instanceof Module) || !module.compiled) continue
    if (!definitions.has(module)) definitions.set(module, new Map())
    const known = definitions.get(module)!
    if (!known.has(source)) known.set(source, findDefinitions(module, source))
    for (const definition of known.get(source)!) found.push([module, definition])
  }
  const faults = found.map(
    ([module, definition]) =>
      captureFault(module, definition, where) ??
      importFault(recording, module, definition, where, isPublished),
  )
  // The same text may also be a build-time function somewhere, which is free to use what it likes.
  const allAtFault = faults.every(Boolean)
  const fault = faults.find((error, at) => error && (allAtFault || found[at]![1].isInline))
  if (fault) throw fault
}

function captureFault(
  module: Module,
  { captured }: Definition,
  where: string,
): UserError | undefined {
  if (!captured) return undefined
  const { name, at } = captured
  const hint = where.includes('handler')
    ? 'Put the value in a data attribute and read it from `this.dataset`.'
    : 'Put the value in a data attribute, or move the script to a file and publish it with asset().'
  const message = `${where} uses \`${module.nameAt(at) ?? name}\`, which exists only at build time.`
  return new UserError(message, { ...module.place(at), hint })
}

/** A name that leads to nothing here may be a URL, or be in an import map. */
function importFault(
  recording: Recording,
  module: Module,
  { imports }: Definition,
  where: string,
  isPublished: IsPublished,
): UserError | undefined {
  const { resolver } = recording.loader as Loader
  for (const { specifier, at } of imports) {
    const found = resolver.resolve(module.folder, specifier)
    recording.note(resolver.keyOf(module.folder, specifier), describeResolution(found))
    if (!found || ('file' in found && isPublished(found.file, specifier))) continue
    const what = 'file' in found ? found.file : 'an installed package'
    return new UserError(
      `${where} imports "${specifier}" (${what}), which exists only at build time.`,
      {
        ...module.place(at),
        hint:
          'Move the code to a file and publish it with asset(), which bundles its imports. ' +
          'Or import a URL.',
      },
    )
  }
  return undefined
}
