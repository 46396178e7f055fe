// Which build of tsx-pages is running.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

let version: string | undefined

/** A hash of dist/, which tells apart two builds of tsx-pages even under one version number. */
export function toolVersion(): string {
  return (version ??= (
    JSON.parse(readFileSync(join(__dirname, 'package.json'), 'utf8')) as { build: string }
  ).build)
}
