// Uploads and downloads the run's artifacts: the site, and the parts that shard jobs build.
import { type Artifact as ListedArtifact, DefaultArtifactClient } from '@actions/artifact'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Shard } from '../project/index.ts'
import { CACHE_FOLDER, messageOf, UserError } from '../support/index.ts'
import { siteId } from './cache-keys.ts'
import type { Settings } from './inputs.ts'
import type { Log } from './log.ts'

const client = new DefaultArtifactClient()
const PARALLEL_DOWNLOADS = 8

export interface Artifact {
  id: number
  name: string
  /** The size of the zip. */
  bytes: number
}

/** Uploads a zip of `files`, in which each is named by its path from `root`. */
export async function uploadFiles(
  name: string,
  root: string,
  files: string[],
  retentionDays: number,
): Promise<Artifact> {
  try {
    // An artifact is short-lived and read once, so speed matters more than size.
    const { id = 0, size = 0 } = await client.uploadArtifact(name, files, root, {
      retentionDays,
      compressionLevel: 1,
    })
    return { id, name, bytes: size }
  } catch (error) {
    // The Azure SDK's message is only the response's body, which may be empty.
    const { statusCode } = error as { statusCode?: number }
    const cause = statusCode
      ? `the storage answered ${statusCode}. ${messageOf(error)}`
      : messageOf(error)
    const isNameTaken = cause.includes('(409)')
    const hint = isNameTaken ? 'Give each upload of a run its own artifact-name.' : undefined
    throw new UserError(`The artifact ${name} was not uploaded: ${cause}`, { hint })
  }
}

/**
 * A part's name, but for the attempt's number. It leaves out `artifact-name`, which changes with
 * each attempt, so that the merging job still finds the parts when it is re-run alone.
 */
function partPrefix(settings: Settings, { index, count }: Shard): string {
  return `tsx-pages-${siteId(settings)}-part-${index}-of-${count}-attempt-`
}

function partFolder({ build }: Settings, { index, count }: Shard): string {
  return join(build.root, CACHE_FOLDER, 'parts', `${index}-of-${count}`)
}

export function uploadPart(settings: Settings, shard: Shard): Promise<Artifact> {
  const name = partPrefix(settings, shard) + (process.env.GITHUB_RUN_ATTEMPT ?? 1)
  const folder = partFolder(settings, shard)
  const files = readdirSync(folder).map((file) => join(folder, file))
  return uploadFiles(name, folder, files, settings.retentionDays)
}

/** Puts this run's parts where the build looks for them. It renders a missing part's pages. */
export async function downloadParts(settings: Settings, count: number, log: Log): Promise<void> {
  let artifacts: ListedArtifact[]
  try {
    artifacts = (await client.listArtifacts({ latest: true })).artifacts
  } catch (error) {
    const cause = messageOf(error)
    log.warn(`The shards' parts could not be listed, so this job renders their pages: ${cause}`)
    return
  }
  // Newest first, so that the latest attempt's part is the one that is found.
  artifacts.sort((a, b) => b.id - a.id)

  const failuresByIndex: string[] = []
  let nextIndex = 1
  async function downloadRemaining(): Promise<void> {
    while (nextIndex <= count) {
      const index = nextIndex++
      await downloadPart(settings, { index, count }, artifacts).catch((error: unknown) => {
        failuresByIndex[index] = `${index}/${count} (${messageOf(error)})`
      })
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, downloadRemaining))

  const failures = failuresByIndex.filter(Boolean)
  if (failures.length > 0)
    log.warn(`This job renders the pages of missing parts: ${failures.join(', ')}.`)
}

/** On a failure it leaves nothing of the part, and throws. */
async function downloadPart(
  settings: Settings,
  shard: Shard,
  artifacts: ListedArtifact[],
): Promise<void> {
  const path = partFolder(settings, shard)
  const prefix = partPrefix(settings, shard)
  const part = artifacts.find(({ name }) => name.startsWith(prefix))
  try {
    if (!part) throw new Error('not uploaded')
    const download = await client.downloadArtifact(part.id, { path, expectedHash: part.digest })
    if (download.digestMismatch) throw new Error('damaged')
  } catch (error) {
    rmSync(path, { recursive: true, force: true })
    throw error
  }
}
