// A handler or an IIFE script is sent to the browser as its own source text, without the variables around it.
import type { Reference } from 'eslint-scope'
import type * as ES from 'estree'
import { UserError } from '../engine/problem.ts'
import { IMPORTS, LOADER, type Compiled, type Position } from './compiled.ts'
import { Module } from './module.ts'
import type { Reading } from './recorder.ts'
import { asWritten } from './source-text.ts'
import { isFunction, parseModule, walk, type Located, type Syntax } from './syntax.ts'

/** One place where a function with some text is written. */
interface Definition {
  /** It is written straight into an attribute or a script element. */
  isInline: boolean
  captured?: { name: string; at: Position }
}

const syntaxes = new WeakMap<Module, Syntax>()
const definitions = new WeakMap<Module, Map<string, Definition[]>>()

/** The name by which the user knows a build-time value, if the reference is to one. */
function buildTimeName(
  { identifier, resolved }: Reference,
  fn: ES.Node,
  { code, imports }: Compiled,
): string | undefined {
  const after = code.slice((identifier as Located).end)
  if (!resolved) return identifier.name === 'process' && after.startsWith('.env') ? 'process.env' : undefined
  // A function that calls itself still can.
  if (resolved.defs[0]?.node === fn) return undefined
  if (identifier.name === IMPORTS) {
    const [, index, name] = /^\[(\d+)\](?:\.([\w$]+))?/.exec(after)!
    const locals = new Map(imports[Number(index)]!.locals)
    return locals.get(name ?? '*') ?? locals.get('*') ?? 'an import'
  }
  if (identifier.name === LOADER) return after.startsWith('.meta') ? 'import.meta' : undefined
  return identifier.name
}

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
    const definition: Definition = { isInline: /^(on[a-z]+|children)$/.test(key ?? '') }
    for (const reference of scopes.acquire(fn)?.through ?? []) {
      const name = buildTimeName(reference, fn, module.compiled)
      if (name === undefined) continue
      const lines = code.slice(0, (reference.identifier as Located).start).split('\n')
      definition.captured = { name, at: [lines.length - 1, lines.at(-1)!.length] }
      break
    }
    found.push(definition)
    return false
  })
  return found
}

/** Throws if the function with this text uses a variable or an import of the module that it is written in. */
export function checkBrowserCode(reading: Reading, source: string, where: string): void {
  const found: [Module, Definition][] = []
  for (const module of reading.reach) {
    if (!(module instanceof Module) || !module.compiled) continue
    if (!definitions.has(module)) definitions.set(module, new Map())
    const known = definitions.get(module)!
    if (!known.has(source)) known.set(source, findDefinitions(module, source))
    for (const definition of known.get(source)!) found.push([module, definition])
  }
  // The same text may also be a build-time function somewhere, which is free to use what it likes.
  const allCapture = found.every(([, { captured }]) => captured)
  const [module, definition] = found.find(([, { captured, isInline }]) => captured && (isInline || allCapture)) ?? []
  if (!module || !definition?.captured) return
  const { name, at } = definition.captured
  const hint = where.includes('handler')
    ? 'Put the value in a data attribute and read it from `this.dataset`.'
    : 'Put the value in a data attribute, or move the script to a file and publish it with asset().'
  const place = module.place(at)
  throw new UserError(`${where} uses \`${module.nameAt(at) ?? name}\`, which exists only at build time.`, {
    ...place,
    hint,
  })
}
