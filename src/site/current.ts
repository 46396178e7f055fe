// Finds the site and the page that the running code belongs to. The site's functions need them.
import { Module } from '../loader/index.ts'
import { UserError, type Problem } from '../support/index.ts'
import { currentRecording, type Recording } from '../tracking/index.ts'
import { Job } from './job.ts'
import { Site } from './site.ts'

/** Starts a site function such as `collection()`. `text` is its argument that must be a string. */
export function enterSite(name: string, ...text: unknown[]): { site: Site; recording: Recording } {
  const recording = currentRecording()
  const site = Site.of(recording)
  if (!recording || !site) {
    throw new UserError(`${name}() works only in pages, layouts and the modules that they import.`)
  }
  if (recording.task instanceof Job && recording.task.isBeforeRouting) {
    throw new UserError(`${name}() cannot be called yet, as the site's pages are not known.`, {
      hint: 'Call it in the page, extract or outputs hook.',
    })
  }
  for (const value of text) {
    if (typeof value === 'string' && value !== '') continue
    const got = value === '' ? 'an empty one' : typeof value
    throw new UserError(`${name}() needs a string, and got ${got}.`)
  }
  return { site, recording }
}

/** Where the running code's warnings go. A job's are cached with it, and repeated on later builds. */
export function warningsOf(site: Site, { task }: Recording): Problem[] {
  return task instanceof Job ? task.warnings : site.engine.warnings
}

/** The page that a recording renders, or whose own module it evaluates. */
export function pageOf(site: Site, { task }: Recording): Job['page'] {
  if (task instanceof Job) return task.page
  if (!(task instanceof Module)) return undefined
  const output = site.catalog.outputOf(task.file)
  return output === undefined ? undefined : { output, code: task.file }
}
