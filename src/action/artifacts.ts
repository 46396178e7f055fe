import { DefaultArtifactClient } from '@actions/artifact'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Shard } from '../project/index.ts'
import { CACHE_FOLDER, messageOf, UserError } from '../support/index.ts'
import { siteId } from './cache-keys.ts'
import type { Settings } from './inputs.ts'
import type { Log } from './log.ts'

const client = new DefaultArtifactClient()

export interface Artifact {
  id: number
  name: string
  /** As uploaded, which is zipped. */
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
    // The artifact lives for a day and is read once, so the fastest level is the right one.
    const { id = 0, size = 0 } = await client.uploadArtifact(name, files, root, {
      retentionDays,
      compressionLevel: 1,
    })
    return { id, name, bytes: size }
  } catch (error) {
    // The blob client's message is only the body of the answer, which may be empty.
    const { statusCode } = error as { statusCode?: number }
    const cause = statusCode
      ? `the storage answered ${statusCode}. ${messageOf(error)}`
      : messageOf(error)
    const hint = cause.includes('(409)')
      ? 'Give each upload of a run its own artifact-name.'
      : undefined
    throw new UserError(`The artifact ${name} was not uploaded: ${cause}`, { hint })
  }
}

/** Not named after `artifact-name`, which changes with the attempt: a re-run of the last job must find the parts. */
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

/** Puts this run's parts where the build looks for them. The build renders the pages of any that is missing. */
export async function downloadParts(settings: Settings, count: number, log: Log): Promise<void> {
  const { artifacts } = await client.listArtifacts({ latest: true }).catch((error: unknown) => {
    log.warn(
      `The shards' parts could not be listed, so this job renders their pages: ${messageOf(error)}`,
    )
    return { artifacts: undefined }
  })
  if (!artifacts) return
  artifacts.sort((a, b) => b.id - a.id)

  const missing: string[] = []
  let next = 1
  const download = async (): Promise<void> => {
    while (next <= count) {
      const shard = { index: next++, count }
      const path = partFolder(settings, shard)
      const prefix = partPrefix(settings, shard)
      const part = artifacts.find(({ name }) => name.startsWith(prefix))
      try {
        if (!part) throw new Error('not uploaded')
        const { digestMismatch } = await client.downloadArtifact(part.id, {
          path,
          expectedHash: part.digest,
        })
        if (digestMismatch) throw new Error('damaged')
      } catch (error) {
        rmSync(path, { recursive: true, force: true })
        missing[shard.index] = `${shard.index}/${count} (${messageOf(error)})`
      }
    }
  }
  await Promise.all(Array.from({ length: 8 }, download))
  if (missing.length > 0)
    log.warn(`This job renders the pages of missing parts: ${missing.filter(Boolean).join(', ')}.`)
}
