// The step from start to end: restore the cache and find the address, build, save the cache while
// the site is packed and uploaded and a pull request's base is built, then write the outputs and
// the job summary.
import * as core from '@actions/core'
import { appendFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { BuildEvent } from '../engine/index.ts'
import { BuildProcess } from '../project/build-process.ts'
import type { Report, Shard } from '../project/index.ts'
import { messageOf, UserError, type Problem } from '../support/index.ts'
import { ActionsCache } from './cache.ts'
import type { Base, BaseSite, NoBase } from './compare/base.ts'
import { judgeLinks } from './compare/new-links.ts'
import { describeComparison, type Comparison } from './compare/summary.ts'
import { projectEnvironment } from './environment.ts'
import { readSettings, type Settings } from './inputs.ts'
import { Log } from './log.ts'
import { measureSite, type PackedSite, packSite } from './pack.ts'
import { makeTemporaryFolder, portablePath } from './paths.ts'
import { listSiteFiles } from './site-files.ts'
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
  return !log.hasErrors
}

class Step {
  readonly #settings: Settings
  readonly #log: Log
  readonly #outcome: Outcome
  readonly #cache?: ActionsCache
  readonly #builder: BuildProcess
  /** Set if the run is compared with a pull request's base. */
  #base?: Base

  /** Starts the cache client and the build process, which load while we ask for the address. */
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
    let saving: Promise<void> | undefined
    try {
      const report = await this.#build()
      // Save after a failed build too, so that the next run keeps what succeeded.
      saving = this.#finishCache(report.cacheChanged)
      // The base is built while the site is packed and uploaded.
      const baseSite = this.#settings.compare && isSiteWhole(report) && this.#buildBase()
      await this.#checkNewLinks(report)
      if (!this.#log.hasErrors) await this.#publish()
      if (baseSite) await this.#compare(await baseSite)
    } finally {
      await Promise.all([saving, this.#base?.close()])
    }
  }

  #buildBase(): Promise<BaseSite | NoBase> | undefined {
    return this.#base?.build(this.#outcome.baseUrl!)
  }

  /** `check-links: new`. The build has listed every broken link, and the base says which are old. */
  async #checkNewLinks({ problems }: Report): Promise<void> {
    const findings = problems.filter((problem) => this.#awaitsBase(problem))
    if (findings.length === 0) return
    const base = (await this.#buildBase())!
    if ('reason' in base)
      this.#log.warn(
        'With no base to compare with, every broken link is only a warning.',
        base.reason,
      )
    const baseFindings = 'reason' in base ? undefined : base.problems
    for (const problem of judgeLinks(findings, baseFindings))
      this.#log.problem(this.#withRepositoryPath(problem))
  }

  #awaitsBase({ link }: Problem): boolean {
    return (
      link !== undefined && this.#base !== undefined && this.#settings.build.checkLinks === 'list'
    )
  }

  async #compare(base: BaseSite | NoBase): Promise<void> {
    const comparison =
      'reason' in base ? base : await this.#log.time('Compare', () => this.#findChanges(base))
    this.#outcome.comparison = comparison
    this.#log.info(describeComparison(comparison))
  }

  async #findChanges({ name, files, hasOtherPackages }: BaseSite): Promise<Comparison> {
    const { compareSites } = await import('./compare/changes.ts')
    try {
      const ours = this.#outcome.site?.files ?? (await listSiteFiles(this.#settings))
      return { baseName: name, hasOtherPackages, changes: compareSites(files, ours) }
    } catch (error) {
      return { reason: messageOf(error) }
    }
  }

  async #finishCache(changed: boolean): Promise<void> {
    const cache = this.#cache
    if (cache && changed) await this.#log.time('Save the cache', () => cache.save())
    await cache?.close()
  }

  async #build(): Promise<Report> {
    const options = this.#settings.build
    const log = this.#log
    const isDebug = core.isDebug()
    const onEvent = (event: BuildEvent): void => {
      if (event.type === 'log' && (isDebug || event.level !== 'info')) log.write(`${event.text}\n`)
      if (event.type === 'start' && isDebug) log.write(`${event.target}: ${event.reason}\n`)
    }
    let report: Report
    try {
      const baseUrl = await this.#prepare()
      report = await this.#builder.build({ ...options, baseUrl }, onEvent)
      for (const notice of report.notices) log.write(`${notice}\n`)
    } finally {
      await this.#builder.close()
    }
    log.resumeCommands()
    this.#outcome.report = report
    this.#logReport(report)
    return report
  }

  #logReport(report: Report): void {
    const log = this.#log
    log.phases.push(...report.phases.map(({ name, ms }) => ({ name: `Build: ${name}`, ms })))
    for (const problem of report.problems)
      if (!this.#awaitsBase(problem)) log.problem(this.#withRepositoryPath(problem))
    const hasError = report.problems.some(({ severity }) => severity === 'error')
    if (report.exitCode !== 0 && !hasError)
      log.problem({ severity: 'error', message: `The build exited with code ${report.exitCode}.` })
    log.info(`${describeCounts(report)}.`)
  }

  /** The build names a file from the project's folder, and an annotation from the repository's. */
  #withRepositoryPath(problem: Problem): Problem {
    if (problem.file === undefined) return problem
    const { workspace, build } = this.#settings
    return { ...problem, file: portablePath(workspace, resolve(build.root, problem.file)) }
  }

  /** Fetches all that the build needs, side by side. Resolves to the site's address. */
  async #prepare(): Promise<string> {
    const [cacheHit, baseUrl] = await Promise.all([
      this.#restoreCache(),
      this.#findBaseUrl(),
      this.#downloadParts(),
      this.#checkOutBase(),
    ])
    await this.#base?.warmUp(this.#cache)
    this.#outcome.cacheHit = cacheHit
    this.#outcome.baseUrl = baseUrl
    this.#log.info(`Building for ${baseUrl}`)
    // @actions/artifact is slow to load, so load it while this process waits for the build.
    if (this.#settings.upload) setImmediate(() => void import('./artifacts.ts'))
    return baseUrl
  }

  async #restoreCache(): Promise<boolean | undefined> {
    const cache = this.#cache
    return cache && this.#log.time('Restore the cache', () => cache.restore())
  }

  async #findBaseUrl(): Promise<string> {
    const { baseUrl } = this.#settings.build
    if (baseUrl !== undefined) return baseUrl
    return this.#log.time('Ask for the address', async () => {
      const { findBaseUrl } = await import('./base-url.ts')
      return findBaseUrl(this.#settings, this.#log)
    })
  }

  async #checkOutBase(): Promise<void> {
    const { isPullRequest, compare, build } = this.#settings
    const needsBase = compare || build.checkLinks === 'list'
    if (!isPullRequest || !needsBase || build.shard) return
    const { Base } = await import('./compare/base.ts')
    this.#base = new Base(this.#settings, this.#log)
    await this.#base.checkedOut()
  }

  async #downloadParts(): Promise<void> {
    const { mergeShards } = this.#settings
    if (!mergeShards) return
    await this.#log.time('Download the parts', async () => {
      const { downloadParts } = await import('./artifacts.ts')
      await downloadParts(this.#settings, mergeShards, this.#log)
    })
  }

  async #publish(): Promise<void> {
    const { upload, previewName, build } = this.#settings
    if (build.shard) {
      if (upload) await this.#uploadPart(build.shard)
    } else if (upload) {
      const site = await this.#uploadSite()
      if (previewName) await this.#uploadPreview(site)
    } else {
      await this.#hashSite()
    }
  }

  async #hashSite(): Promise<void> {
    const log = this.#log
    this.#outcome.site = await log.time('Hash the site', () => measureSite(this.#settings, log))
  }

  async #uploadPart(shard: Shard): Promise<void> {
    const { uploadPart } = await import('./artifacts.ts')
    this.#outcome.artifact = await this.#log.time('Upload the part', () =>
      uploadPart(this.#settings, shard),
    )
  }

  async #uploadSite(): Promise<PackedSite> {
    const settings = this.#settings
    const log = this.#log
    const { uploadFiles } = await import('./artifacts.ts')
    const folder = makeTemporaryFolder()
    try {
      const archive = join(folder, 'artifact.tar')
      const site = await log.time('Pack the site', () => packSite(settings, archive, log))
      this.#outcome.site = site
      log.info(`Packed ${count(site.files.length, 'file')}, ${fileSize(site.bytes)}.`)
      this.#outcome.artifact = await log.time('Upload the site', () =>
        uploadFiles(settings.artifactName, folder, [archive], settings.retentionDays),
      )
      return site
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  }

  async #uploadPreview({ files }: PackedSite): Promise<void> {
    const { uploadPreview } = await import('./preview.ts')
    this.#outcome.preview = await this.#log.time('Upload the preview', () =>
      uploadPreview(this.#settings, files, this.#outcome.baseUrl!, this.#log),
    )
  }
}

/** Links are checked last, so a build that only they have failed has made every page. */
function isSiteWhole({ exitCode, failed, problems }: Report): boolean {
  const hasFailedLink = problems.some(({ severity, link }) => severity === 'error' && link)
  return exitCode === 0 || (hasFailedLink && failed.length <= 1)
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
