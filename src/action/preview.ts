// Uploads the site as a plain zip that a reviewer can unpack and serve. The Pages artifact is no
// use for that: it is a tar inside a zip, and its links need the site to be under its base path.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { messageOf } from '../support/index.ts'
import { uploadFiles, type Artifact } from './artifacts.ts'
import type { Settings } from './inputs.ts'
import type { Log } from './log.ts'
import { makeTemporaryFolder } from './paths.ts'
import type { SiteFile } from './site-files.ts'

export interface Preview extends Artifact {
  /** Such as `/repo/`. The zip has the site in that folder. */
  basePath: string
}

/** A failure is only a warning, since the site itself is sound. */
export async function uploadPreview(
  settings: Settings,
  files: SiteFile[],
  baseUrl: string,
  log: Log,
): Promise<Preview | undefined> {
  const basePath = new URL(baseUrl).pathname
  const temporary = makeTemporaryFolder()
  try {
    // The client names each entry by its path from the root, so link the site in under that path.
    const root = join(temporary, 'preview')
    const site = join(root, ...basePath.split('/').map(folderName))
    mkdirSync(dirname(site), { recursive: true })
    symlinkSync(settings.build.out, site, 'junction')
    const paths = files.map(({ name }) => join(site, name))
    const artifact = await uploadFiles(settings.previewName!, root, paths, settings.retentionDays)
    return { ...artifact, basePath }
  } catch (error) {
    log.warn(`There is no preview. ${messageOf(error)}`)
    return undefined
  } finally {
    rmSync(temporary, { recursive: true, force: true })
  }
}

/** The folder that a web server looks in for one segment of a URL. */
function folderName(segment: string): string {
  return decodeURIComponent(segment).replace(/[/\\]/g, encodeURIComponent)
}
