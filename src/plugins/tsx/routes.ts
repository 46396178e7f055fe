// A page with `[param]` in its name makes a page for each object that its `routes()` returns.
import { cachedValue } from '../../engine/index.ts'
import type { Module } from '../../loader/index.ts'
import { decodeData, encodeData, Job, runInModule, takeTurn, type Site } from '../../site/index.ts'
import { UserError } from '../../support/index.ts'
import { fillParams, type Route } from './names.ts'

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
function callBeforeRendering({ loader }: Site, source: string, route: Route): void {
  let called: Promise<string> | undefined
  loader.preparations.set(source, (module) => {
    if ([...module.reach()].every(({ state }) => state === 'none')) return undefined
    return (called ??= loader.record(module, new Job(), () => callRoutes(module, route)))
  })
}

/** The results of a module's `routes()`, each as JSON and as a maker of new copies. */
export async function paramsOf(
  site: Site,
  file: string,
  route: Route,
): Promise<{ params(): object; json: string }[]> {
  let isCached = true
  const json = await site.loader.turns.take((turn) =>
    cachedValue(site.engine, site.namespace('routes'), {
      name: file,
      definition: 'routes',
      async run(inputs) {
        isCached = false
        const job = new Job({ inputs, turn })
        await takeTurn(site, job, [file])
        const list = await runInModule(site, file, job, (module) => callRoutes(module, route))
        site.engine.warnings.push(...job.warnings)
        return list
      },
    }),
  )
  if (isCached) callBeforeRendering(site, file, route)
  return (JSON.parse(json) as unknown[]).map((encoded) => ({
    params: () => decodeData(encoded) as object,
    json: JSON.stringify(encoded),
  }))
}
