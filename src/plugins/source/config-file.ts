// Reads another generator's configuration. It was not written for us, so a value of the wrong type
// counts as unset.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import type { Site } from '../../site/index.ts'
import { decodeText, lineAt, OBJECT, projectPath, UserError } from '../../support/index.ts'
import type { Place } from './generator.ts'

export type Table = Record<string, unknown>

export const asTable = (value: unknown): Table => (OBJECT[1](value) ? (value as Table) : {})
export const asList = (value: unknown): unknown[] => [value ?? []].flat()

export function asText(value: unknown): string | undefined {
  return (typeof value === 'string' && value !== '') || typeof value === 'number'
    ? String(value)
    : undefined
}

export const asTexts = (value: unknown): string[] =>
  asList(value).flatMap((item) => asText(item) ?? [])

export class ConfigFile {
  readonly file: string
  readonly text: string
  readonly #site: Site

  /** A file that is not there is empty. */
  constructor(site: Site, file: string) {
    const { files } = site.engine.cache
    this.#site = site
    this.file = file
    this.text = files.stat(file)?.isFile()
      ? decodeText(readFileSync(files.absolute(file)), file)
      : ''
  }

  yaml(): Table {
    const { parseYaml } = require('../../support/yaml.ts') as typeof import('../../support/yaml.ts')
    const text = { matter: withoutTags(this.text), matterLine: 1, isWholeFile: true }
    const value = parseYaml(text, this.file, { allowsRepeats: true }) ?? {}
    if (OBJECT[1](value)) return value as Table
    throw new UserError('this file is not a list of keys and values.', { file: this.file, line: 1 })
  }

  toml(): Table {
    const { parseToml } = require('../../support/toml.ts') as typeof import('../../support/toml.ts')
    return parseToml({ matter: this.text, matterLine: 1, isWholeFile: true }, this.file) as Table
  }

  /** A path that is written in the file, as one in the project. */
  resolve(path: string): string {
    return projectPath(
      this.#site.engine.cache.files.root,
      posix.join(posix.dirname(this.file), path),
    )
  }

  /** The first line that holds `text` as a whole word, after the first that holds `after`. */
  placeOf(text: string, after = ''): Place {
    const line = (): number | undefined => {
      const word = new RegExp(`(?<![\\w./-])${escapeRegExp(text)}(?![\\w/-])`, 'g')
      word.lastIndex = Math.max(0, this.text.indexOf(after))
      const found = word.exec(this.text)
      return found ? lineAt(this.text, found.index) : undefined
    }
    return { file: this.file, line }
  }
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** Removes the tags that would run Python or Ruby, or read a variable. No line moves. */
function withoutTags(yaml: string): string {
  const defaultOf = (_: string, list: string): string =>
    list.includes(',') ? list.slice(list.lastIndexOf(',') + 1).trim() : 'null'
  return yaml
    .replace(/(?<=\s)!ENV +\[([^\]\n]*)\]/g, defaultOf)
    .replace(/(?<=\s)!ENV +["']?\w+["']?/g, 'null')
    .replace(/(?<=[\s[,])!(?:!python\/|ruby\/|relative\b|ENV\b)[^\s,\]}]*/g, '')
    .replace(/^([ -]*[\w.-]+: +)!\S+/gm, '$1')
}
