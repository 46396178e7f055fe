// Fits the project's own plug-ins to the site's hooks: it records what they read, checks what they
// return, and names them when they fail.
import {
  normalizeFrontMatter,
  runInScript,
  settled,
  type DocumentText,
  type Job,
  type OutputFiles,
  type Site,
  type SitePlugin,
} from '../../site/index.ts'
import {
  attempt,
  checkShape,
  OBJECT,
  then,
  typed,
  UserError,
  type MaybePromise,
} from '../../support/index.ts'
import type { PluginOptions } from '../options.ts'
import { HOOKS, type Hook, type Plugin } from './api.ts'

export function projectPlugins(site: Site, { plugins = [] }: PluginOptions): SitePlugin[] {
  const names = new Set<string>()
  return plugins.map((plugin, at) => {
    // The name is the plug-in's key in the cache, and two may come from one factory.
    const name = names.has(plugin.name) ? `${plugin.name} (${at})` : plugin.name
    names.add(name)
    return adapt(site, plugin, `the plug-in ${JSON.stringify(name)}`)
  })
}

function adapt(site: Site, plugin: Plugin, name: string): SitePlugin {
  const run = <T>(
    call: Omit<HookCall, 'name'>,
    work: () => unknown,
    check: (result: unknown) => T,
  ): MaybePromise<T> =>
    runHook(site, { ...call, name: plugin.name }, () => then(settled(work()), check))

  const adapted: SitePlugin = { name, scriptHooks: HOOKS.filter((hook) => plugin[hook]).length }
  if (plugin.document) {
    adapted.document = (text, job) =>
      run(
        { hook: 'document', source: text.source, job },
        () => plugin.document!({ ...text }),
        (result) => checkDocument(result, text),
      )
  }
  if (plugin.page) {
    adapted.page = (page, job) =>
      run({ hook: 'page', source: page.source, job }, () => plugin.page!(page), checkHtml)
  }
  if (plugin.extract) {
    adapted.extract = (page, job) =>
      run({ hook: 'extract', source: page.source, job }, () => plugin.extract!(page), asJson)
  }
  if (plugin.outputs) {
    adapted.outputs = (pages, job) =>
      run({ hook: 'outputs', job }, () => plugin.outputs!(pages), checkFiles)
  }
  return adapted
}

export interface HookCall {
  /** The plug-in's name. */
  name: string
  hook: Hook
  /** The source that it is working on. */
  source?: string
  job: Job
}

/** Runs a plug-in's code for a job. An error gets the plug-in's name, its line and the source. */
export function runHook<T>(
  site: Site,
  call: HookCall,
  work: () => MaybePromise<T>,
): MaybePromise<T> {
  return attempt(
    () => runInScript(site, call.job, work),
    (error) => {
      // It is a fault of the document's, or it has been through here already.
      if (error instanceof UserError && error.details.file !== undefined) throw error
      const problem = site.engine.problemOf(error, site.script!.module.file)
      const { file, line, column, message } = problem
      // The source is kept out of the message, so that one fault on many pages is reported once.
      const where = call.source && `It was working on ${call.source}.`
      const hint = [where, problem.hint].filter(Boolean).join(' ') || undefined
      const who = `The ${call.hook} hook of the plug-in ${JSON.stringify(call.name)}`
      throw new UserError(`${who} failed: ${message}`, { file, line, column, hint })
    },
  )
}

/** Data is normalised even if none is returned, as the hook may have changed it in place. */
function checkDocument(result: unknown, text: DocumentText): Partial<DocumentText> {
  const changes = result ?? {}
  if (!OBJECT[1](changes)) throw wrongResult('{ data, body } or nothing', result)
  checkShape('its result', changes, {
    data: OBJECT,
    body: typed('string'),
    source: typed('string'),
  })
  const { data = text.data, body = text.body } = changes as Partial<DocumentText>
  try {
    return { data: normalizeFrontMatter(data, text.source), body }
  } catch (error) {
    // The fault is in the plug-in, and not at a line of the document.
    throw error instanceof UserError
      ? new UserError(error.message, { hint: error.details.hint })
      : error
  }
}

function checkHtml(result: unknown): string | undefined {
  if (result === undefined || typeof result === 'string') return result
  throw wrongResult('a string of HTML, or nothing', result)
}

/** The copy is what a later build will find in the cache. */
function asJson(result: unknown): unknown {
  const json = JSON.stringify(result, (_key, value: unknown) => {
    const isLost = value instanceof Map || value instanceof Set || typeof value === 'function'
    if (isLost) throw wrongResult('JSON: text, numbers, booleans, arrays and plain objects', value)
    return value
  })
  return json === undefined ? undefined : JSON.parse(json)
}

function checkFiles(result: unknown): OutputFiles {
  if (!OBJECT[1](result) || result instanceof Map)
    throw wrongResult('an object of files by path', result)
  for (const [path, contents] of Object.entries(result as object)) {
    if (typeof contents === 'string' || contents instanceof Uint8Array) continue
    throw wrongResult(`a string or bytes for ${JSON.stringify(path)}`, contents)
  }
  return result as OutputFiles
}

function wrongResult(wanted: string, value: unknown): UserError {
  const isObject = typeof value === 'object' && value !== null
  const kind = isObject ? (value.constructor?.name ?? 'Object') : typeof value
  const got = value === undefined || value === null ? String(value) : `a value of the type ${kind}`
  return new UserError(`it must return ${wanted}, and gave ${got}.`)
}
