// Reads and checks the inputs that action.yml declares, and turns them into one settings object.
import { getInput } from '@actions/core'
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseBaseUrl, parseCount, parseShard, type BuildOptions } from '../project/index.ts'
import { UserError } from '../support/index.ts'

export interface Settings {
  /** The repository's folder, absolute. */
  workspace: string
  /** `out` is absolute here. */
  build: BuildOptions
  token: string
  cache: boolean
  cacheKey: string
  upload: boolean
  artifactName: string
  previewName?: string
  retentionDays: number
  exclude: string[]
  mergeShards?: number
  /** Whether the run is for a pull request or a merge queue, and so has a base. */
  isPullRequest: boolean
  compare: boolean
}

/** An empty input means its default, so that a workflow can pass on an input that was not set. */
export function readSettings(): Settings {
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '')
  const path = getInput('path') || '.'
  const root = resolve(workspace, path)
  if (!isFolder(root)) {
    throw new UserError(
      `path must be a folder of the repository, and there is none at ${JSON.stringify(path)}.`,
    )
  }
  const shard = read('shard', parseShard)
  const mergeShards = read('merge-shards', parseCount)
  if (shard && mergeShards)
    throw new UserError('shard and merge-shards cannot both be set: merge in a later job.')
  const isPullRequest = /^(pull_request|merge_group$)/.test(process.env.GITHUB_EVENT_NAME ?? '')
  const checkLinks = read('check-links', parseCheckLinks) ?? 'warn'
  // Only a pull request has a base, which tells a new broken link from an old one.
  const newLinksMode = isPullRequest ? 'list' : 'warn'
  return {
    workspace,
    build: {
      root,
      source: getInput('source') || undefined,
      out: resolve(root, getInput('out') || '_site'),
      targets: read('targets', parseTargets) ?? [],
      baseUrl: read('base-url', parseBaseUrl),
      checkLinks: checkLinks === 'new' ? newLinksMode : checkLinks,
      verify: read('verify', parseBoolean) ?? false,
      shard,
    },
    token: getInput('token'),
    cache: read('cache', parseBoolean) ?? true,
    cacheKey: getInput('cache-key'),
    upload: read('upload', parseBoolean) ?? true,
    artifactName: read('artifact-name', parseArtifactName) ?? 'github-pages',
    previewName: read('preview-name', parseArtifactName),
    retentionDays: read('retention-days', parseRetention) ?? 1,
    exclude: read('exclude', parseGlobs) ?? [],
    mergeShards,
    isPullRequest,
    compare: read('compare', parseBoolean) ?? false,
  }
}

function read<T>(name: string, parse: (name: string, value: string) => T): T | undefined {
  // `targets` stays untrimmed: the line break that ends a YAML block marks one name with spaces.
  const value = getInput(name, { trimWhitespace: false })
  if (value.trim() === '') return undefined
  return parse(name, name === 'targets' ? value : value.trim())
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

function split(value: string, separator: RegExp): string[] {
  return value
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean)
}

function parseTargets(_name: string, value: string): string[] {
  return split(value, value.includes('\n') ? /\n/ : /\s/)
}

function parseCheckLinks(name: string, value: string): 'warn' | 'error' | 'new' | 'off' {
  if (value === 'warn' || value === 'error' || value === 'new' || value === 'off') return value
  throw new UserError(`${name} must be warn, error, new or off, not ${JSON.stringify(value)}.`)
}

function parseBoolean(name: string, value: string): boolean {
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true'
  throw new UserError(`${name} must be true or false, not ${JSON.stringify(value)}.`)
}

/** @actions/artifact refuses these characters too, but that would be after the build. */
function parseArtifactName(name: string, value: string): string {
  if (!/["*/:<>?\\|\r\n]/.test(value)) return value
  throw new UserError(
    `${name} cannot hold a line break or any of " * / : < > ? \\ |, as ${JSON.stringify(value)} does.`,
  )
}

function parseRetention(name: string, value: string): number {
  const days = parseCount(name, value)
  if (days <= 400) return days
  throw new UserError(`${name} must be at most 400, which is GitHub's limit, not ${value}.`)
}

function parseGlobs(name: string, value: string): string[] {
  const lines = split(value, /\n/).filter((line) => !line.startsWith('#'))
  return lines.map((line) => parseGlob(name, line))
}

function parseGlob(name: string, line: string): string {
  // A leading "/" or "./" means the output folder, as no prefix does.
  const glob = line.replace(/^(!?)\.?\//, '$1')
  const segments = glob.replace(/^!/, '').split('/')
  if (!segments.includes('.') && !segments.includes('..')) return glob
  throw new UserError(
    `${name} takes globs inside out, with no "." or "..", not ${JSON.stringify(line)}.`,
  )
}
