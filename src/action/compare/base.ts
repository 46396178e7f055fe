// Builds the site as it is at a pull request's base. Nothing that goes wrong here fails the step:
// each failure becomes the reason why there is no base to compare with.
import * as core from '@actions/core'
import { cpSync, existsSync, realpathSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { BuildProcess } from '../../project/build-process.ts'
import type { Report } from '../../project/index.ts'
import {
  describeProblem,
  isWithin,
  messageOf,
  UserError,
  type Problem,
} from '../../support/index.ts'
import { LOCK_FILES } from '../cache-keys.ts'
import { type ActionsCache, storeOf } from '../cache.ts'
import { projectEnvironment } from '../environment.ts'
import type { Settings } from '../inputs.ts'
import type { Log } from '../log.ts'
import { makeTemporaryFolder } from '../paths.ts'
import { listSiteFiles, type SiteFile } from '../site-files.ts'
import { findBaseCommit } from './base-commit.ts'
import { BaseCheckout } from './checkout.ts'
import { git, gitList } from './git.ts'

/** The pull request may be the one that mends an endless loop. */
const TIMEOUT_MINUTES = 15

export interface BaseSite {
  /** The branch and the commit. */
  name: string
  files: SiteFile[]
  /** Its build's warnings. */
  problems: Problem[]
  /** The base is built with the packages that the job installed, which then are not its own. */
  hasOtherPackages: boolean
}

export interface NoBase {
  reason: string
}

/** A base that is checked out and ready to build. */
interface Prepared {
  name: string
  /** The step's settings, with every path moved into the base's checkout. */
  settings: Settings
  hasOtherPackages: boolean
}

export class Base {
  readonly #settings: Settings
  readonly #log: Log
  readonly #checkout: BaseCheckout
  readonly #prepared: Promise<Prepared | NoBase>
  #builder?: BuildProcess
  #site?: Promise<BaseSite | NoBase>
  #hasOwnCache: Promise<boolean> = Promise.resolve(false)

  /** Starts to check out the base. */
  constructor(settings: Settings, log: Log) {
    const { root, out } = settings.build
    this.#settings = settings
    this.#log = log
    this.#checkout = new BaseCheckout(resolve(realpathSync.native(root), relative(root, out)))
    this.#prepared = log.time('Check out the base', () => this.#prepare()).catch(noBase)
  }

  /** Wait for this before building, since it copies untracked files that the build may change. */
  async checkedOut(): Promise<void> {
    await this.#prepared
  }

  /** Starts what can load while the pull request's own site is built. */
  async warmUp(cache: ActionsCache | undefined): Promise<void> {
    const prepared = await this.#prepared
    if ('reason' in prepared || !existsSync(prepared.settings.build.root)) return
    const { workspace, build, token } = prepared.settings
    this.#builder = new BuildProcess({
      env: { ...projectEnvironment(process.env, token), GITHUB_WORKSPACE: workspace },
      onOutput: (text) => core.isDebug() && this.#log.write(text),
    })
    if (cache) this.#hasOwnCache = cache.restoreForBase(storeOf(build.root))
  }

  /** Call it after the pull request's own build, so that their commands never run at once. */
  build(baseUrl: string): Promise<BaseSite | NoBase> {
    return (this.#site ??= this.#buildOnce(baseUrl))
  }

  async #buildOnce(baseUrl: string): Promise<BaseSite | NoBase> {
    const prepared = await this.#prepared
    if ('reason' in prepared) return prepared
    return this.#log.time('Build the base', () => this.#build(prepared, baseUrl)).catch(noBase)
  }

  async close(): Promise<void> {
    await this.#prepared
    await this.#builder?.close()
    this.#checkout.close()
  }

  async #prepare(): Promise<Prepared> {
    const { workspace, build } = this.#settings
    const root = realpathSync.native(build.root)
    const repository = resolve(await git(root, 'rev-parse', '--show-toplevel'))
    const { hash, name } = await findBaseCommit(repository)
    const temporary = realpathSync.native(makeTemporaryFolder())
    // The folder keeps its name, which a site may show.
    const folder = join(temporary, 'base', basename(repository))
    await this.#checkout.create(repository, hash, folder)

    const baseRoot = join(folder, relative(repository, root))
    const inBase = (path: string): string | undefined => {
      const moved = resolve(baseRoot, relative(build.root, path))
      return isWithin(folder, moved) ? moved : undefined
    }
    const out = inBase(build.out) ?? join(temporary, 'out')
    // A broken link must not fail the base.
    const checkLinks = build.checkLinks === 'list' ? 'list' : 'off'
    const settings: Settings = {
      ...this.#settings,
      workspace: inBase(workspace) ?? folder,
      build: { ...build, root: baseRoot, out, verify: false, checkLinks },
    }
    const changed = await gitList(repository, 'diff-tree', '-r', '--name-only', hash, 'HEAD')
    const hasOtherPackages = changed.some((path) => LOCK_FILES.includes(basename(path)))
    return { name, settings, hasOtherPackages }
  }

  async #build(prepared: Prepared, baseUrl: string): Promise<BaseSite> {
    const { name, settings, hasOtherPackages } = prepared
    // With no builder, the project's folder is new in the pull request.
    if (!this.#builder) return { name, files: [], problems: [], hasOtherPackages: false }

    // The pull request's own cache is the next best: it has every page that is the same in both.
    const ownStore = storeOf(this.#settings.build.root)
    if (!(await this.#hasOwnCache) && existsSync(ownStore))
      cpSync(ownStore, storeOf(settings.build.root), { recursive: true })

    const report = await Promise.race([
      this.#builder.build({ ...settings.build, baseUrl }),
      sleep(TIMEOUT_MINUTES * 60_000, undefined, { ref: false }),
    ])
    if (report?.exitCode !== 0)
      throw new UserError(`The base, ${name}, does not build: ${causeOfFailure(report)}`)
    this.#log.info(`The base: ${report.built.length} built, ${report.restored.length} restored.`)
    const files = await listSiteFiles(settings)
    return { name, files, problems: report.problems, hasOtherPackages }
  }
}

function causeOfFailure(report: Report | undefined): string {
  if (!report) return `it was stopped after ${TIMEOUT_MINUTES} minutes.`
  const error = report.problems.find(({ severity }) => severity === 'error')
  return error ? describeProblem(error).split('\n')[0]! : `it exited with ${report.exitCode}.`
}

function noBase(error: unknown): NoBase {
  const hint = error instanceof UserError ? error.details.hint : undefined
  return { reason: [messageOf(error), hint].filter(Boolean).join(' ') }
}
