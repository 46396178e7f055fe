// A page with `[param]` in its name makes a page for each object that its `routes()` returns.
import { cachedValue, Inputs } from '../engine/index.ts'
import type { Module } from '../loader/index.ts'
import { UserError } from '../support/index.ts'
import type { SiteContext } from './context.ts'
import { decodeData, encodeData } from './content/data.ts'
import type { Page } from './plan.ts'
import { runInModule } from './render.ts'
import { checkParamNames, fillParams, type Route } from './discover/addresses.ts'

/** The objects are cached, and a page may be rendered from them in a later build, so they must be plain data. */
function checkPlain(value: unknown, path: string, file: string, depth = 0): void {
  const prototype: unknown =
    typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined
  const isContainer = prototype === null || prototype === Object.prototype || Array.isArray(value)
  if (
    depth > 100 ||
    /^(function|symbol)$/.test(typeof value) ||
    (prototype && !isContainer && !(value instanceof Date))
  ) {
    throw new UserError(`routes() gave a value that is not plain data, at ${path.slice(0, 80)}.`, {
      file,
      hint: 'Return text, numbers, dates, arrays and plain objects, and look up anything else in the page itself.',
    })
  }
  if (isContainer)
    for (const [key, item] of Object.entries(value as object))
      checkPlain(item, `${path}.${key}`, file, depth + 1)
}

async function callRoutes({ exports: { routes }, file }: Module, route: Route): Promise<string> {
  const hint = `Add: export const routes = () => [{ ${route.params.map((name) => `${name}: '…'`).join(', ')} }]`
  if (routes === undefined)
    throw new UserError(`A page with [${route.params[0]}] in its name must export routes().`, {
      file,
      hint,
    })
  const result: unknown = await (typeof routes === 'function' ? routes() : routes)
  if (
    typeof result !== 'object' ||
    result === null ||
    !(Symbol.iterator in result || Symbol.asyncIterator in result)
  ) {
    throw new UserError('routes() must return a list of objects.', { file, hint })
  }
  const list: unknown[] = []
  for await (const params of result as AsyncIterable<unknown>) {
    fillParams(route, params, file)
    checkPlain(params, `[${list.length}]`, file)
    list.push(encodeData(params))
  }
  return JSON.stringify(list)
}

/** `routes()` may leave things in its module for its pages to find, so a page that is rendered needs it to have run. */
function callBeforeRendering({ loader }: SiteContext, source: string, route: Route): void {
  let called: Promise<string> | undefined
  loader.preparations.set(source, (module) => {
    if ([...module.reach()].every(({ state }) => state === 'none')) return undefined
    return (called ??= loader.record(module, { inputs: new Inputs() }, () =>
      callRoutes(module, route),
    ))
  })
}

export async function pagesOfTemplate(
  site: SiteContext,
  source: string,
  route: Route,
): Promise<Page[]> {
  checkParamNames(source)
  let isCached = true
  const json = await site.loader.turns.take((turn) => {
    const make = (inputs: Inputs): string | Promise<string> => {
      isCached = false
      return runInModule(site, source, { inputs, turn }, (module) => callRoutes(module, route))
    }
    return cachedValue(site.engine, site.namespace, {
      name: source,
      definition: 'routes',
      run: make,
    })
  })
  const list = JSON.parse(json) as unknown[]
  if (isCached) callBeforeRendering(site, source, route)
  return list.map((encoded) => {
    const params = (): object => decodeData(encoded) as object
    return {
      output: fillParams(route, params(), source),
      source,
      route,
      code: source,
      params,
      paramsKey: JSON.stringify(encoded),
    }
  })
}
