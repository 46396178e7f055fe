import * as core from '@actions/core'
import { appendFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { BuildEvent } from '../engine/index.ts'
import { BuildProcess } from '../project/build-process.ts'
import type { Report } from '../project/index.ts'
import { messageOf, UserError, type Problem } from '../support/index.ts'
import { ActionsCache } from './cache.ts'
import { projectEnvironment } from './environment.ts'
import { readSettings, type Settings } from './inputs.ts'
import { Log } from './log.ts'
import { measureSite, packSite } from './pack.ts'
import { makeTemporaryFolder, portablePath } from './paths.ts'
import { describeCounts, renderSummary, type Outcome } from './summary.ts'
import { count, fileSize } from './units.ts'

/** Does the whole step, and resolves to whether it succeeded. */
export async function runStep(): Promise<boolean> {
  const log = new Log()
  const outcome: Outcome = {}
  try {
    const settings = readSettings()
    await new Step(settings, log, outcome).run().finally(() => setOutputs(settings, outcome))
  } catch (error) {
    if (error instanceof Error) core.debug(String(error.stack))
    log.problem({
      severity: 'error',
      message: messageOf(error),
      ...(error instanceof UserError && error.details),
    })
  }
  const summaryFile = process.env.GITHUB_STEP_SUMMARY
  if (summaryFile) appendFileSync(summaryFile, renderSummary(outcome, log.problems, log.phases))
  return log.problems.every(({ severity }) => severity !== 'error')
}

class Step {
  readonly #settings: Settings
  readonly #log: Log
  readonly #outcome: Outcome
  readonly #cache?: ActionsCache
  readonly #builder: BuildProcess

  /** Starts both child processes, which load while this one asks for the address. */
  constructor(settings: Settings, log: Log, outcome: Outcome) {
    this.#settings = settings
    this.#log = log
    this.#outcome = outcome
    if (settings.cache) this.#cache = new ActionsCache(settings, log)
    this.#builder = new BuildProcess({
      env: projectEnvironment(process.env, settings.token),
      onOutput: (text) => log.write(text),
    })
  }

  async run(): Promise<void> {
    const report = await this.#build()
    // What succeeded in a failed build is saved too.
    const saving = this.#finishCache(report.cacheChanged)
    try {
      if (report.exitCode === 0) await this.#publish()
    } finally {
      await saving
    }
  }

  async #finishCache(changed: boolean): Promise<void> {
    const cache = this.#cache
    if (cache && changed) await this.#log.time('Save the cache', () => cache.save())
    cache?.close()
  }

  async #build(): Promise<Report> {
    const { workspace, build: options } = this.#settings
    const log = this.#log
    const isDebug = core.isDebug()
    const onEvent = (event: BuildEvent): void => {
      if (event.type === 'log' && (isDebug || event.level !== 'info')) log.write(`${event.text}\n`)
      if (event.type === 'start' && isDebug) log.write(`${event.target}: ${event.reason}\n`)
    }
    const report = await this.#prepare()
      .then(() => this.#builder.build({ ...options, baseUrl: this.#outcome.baseUrl }, onEvent))
      .finally(() => this.#builder.close())
    log.resumeCommands()
    this.#outcome.report = report
    log.phases.push(...report.phases.map(({ name, ms }) => ({ name: `Build: ${name}`, ms })))

    const inRepository = ({ file, ...problem }: Problem): Problem =>
      file === undefined
        ? problem
        : { ...problem, file: portablePath(workspace, resolve(options.root, file)) }
    for (const problem of report.problems) log.problem(inRepository(problem))
    if (report.exitCode !== 0 && report.problems.every(({ severity }) => severity !== 'error')) {
      log.problem({ severity: 'error', message: `The build exited with code ${report.exitCode}.` })
    }
    log.info(`${describeCounts(report)}.`)
    return report
  }

  /** Fetches all that the build needs, at once. */
  async #prepare(): Promise<void> {
    const settings = this.#settings
    const { mergeShards, upload } = settings
    const log = this.#log
    const cache = this.#cache
    const [cacheHit, baseUrl] = await Promise.all([
      cache && log.time('Restore the cache', () => cache.restore()),
      settings.build.baseUrl ??
        log.time('Ask for the address', async () =>
          (await import('./base-url.ts')).findBaseUrl(settings, log),
        ),
      mergeShards &&
        log.time('Download the parts', async () =>
          (await import('./artifacts.ts')).downloadParts(settings, mergeShards, log),
        ),
    ])
    Object.assign(this.#outcome, { cacheHit, baseUrl })
    log.info(`Building for ${baseUrl}`)
    // The artifact client is slow to load, and this process has nothing else to do once the build is under way.
    if (upload) setImmediate(() => void import('./artifacts.ts'))
  }

  async #publish(): Promise<void> {
    const settings = this.#settings
    const { shard } = settings.build
    const log = this.#log
    const outcome = this.#outcome
    if (!settings.upload) {
      if (!shard) outcome.site = await log.time('Hash the site', () => measureSite(settings, log))
      return
    }
    const { uploadFiles, uploadPart } = await import('./artifacts.ts')
    if (shard) {
      outcome.artifact = await log.time('Upload the part', () => uploadPart(settings, shard))
      return
    }
    const folder = makeTemporaryFolder()
    try {
      const archive = join(folder, 'artifact.tar')
      const site = await log.time('Pack the site', () => packSite(settings, archive, log))
      outcome.site = site
      log.info(`Packed ${count(site.files.length, 'file')}, ${fileSize(site.bytes)}.`)
      outcome.artifact = await log.time('Upload the site', () =>
        uploadFiles(settings.artifactName, folder, [archive], settings.retentionDays),
      )
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
    if (settings.previewName) {
      const { uploadPreview } = await import('./preview.ts')
      const { site, baseUrl } = outcome
      outcome.preview = await log.time('Upload the preview', () =>
        uploadPreview(settings, site.files, baseUrl!, log),
      )
    }
  }
}

function setOutputs(
  { build }: Settings,
  { artifact, baseUrl, cacheHit, report, site }: Outcome,
): void {
  const outputs = {
    'artifact-id': artifact?.id,
    'artifact-name': artifact?.name,
    out: build.out,
    'base-url': baseUrl,
    'cache-hit': cacheHit ?? false,
    built: report?.built.length,
    restored: report?.restored.length,
    'site-hash': site?.hash,
  }
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)
}
