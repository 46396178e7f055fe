// Decides whether two tools made equivalent output. Pages are compared as a browser parses them, since tools spell
// the same document with different quotes, entities and line breaks.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parse } from 'parse5'

/** Each edit of a post appends a paragraph like this, which the edited case checks for itself. */
export const editMark = (count) => `Benchmark edit number ${count}.`
const editedParagraph = /<p>Benchmark edit number \d+\.<\/p>/g

/** Every element, attribute and word, in order. Only the kind of white space between them may differ. */
export function wholeDocument(node) {
  if (node.nodeName === '#text') return node.value.trim().replace(/\s+/g, ' ')
  const attributes = (node.attrs ?? [])
    .map(({ name, value }) => ` ${name}=${JSON.stringify(value)}`)
    .sort()
  return `<${node.nodeName}${attributes.join('')}>${(node.childNodes ?? []).map(wholeDocument).join('')}</>`
}

/** Letters alone, for Markdown in the wild: parsers differ in their ids, footnote numbers and automatic links. */
export function lettersOnly(node) {
  if (node.nodeName === '#text') return node.value.replace(/\P{L}+/gu, '')
  return (node.childNodes ?? []).map(lettersOnly).join('')
}

const hash = (data) => createHash('sha1').update(data).digest('base64')
export const pageDigest = (html, view = wholeDocument) =>
  hash(view(parse(html.replace(editedParagraph, ''))))

/** A digest for each file under a folder, by relative path. */
export function folderDigests(folder, view) {
  const digests = new Map()
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || entry.name === '.tsx-pages-outputs') continue
    const path = join(entry.parentPath, entry.name)
    const bytes = readFileSync(path)
    digests.set(
      relative(folder, path),
      path.endsWith('.html') ? pageDigest(`${bytes}`, view) : hash(bytes),
    )
  }
  return digests
}

/** Throws unless both have the same files, with at most the share `tolerance` unlike. Returns the unlike ones. */
export function compareOutputs(expected, actual, tolerance = 0) {
  const some = (paths) =>
    `${paths.length} of ${expected.size} files, such as ${paths.slice(0, 3).join(', ')}`
  if (expected.size === 0) throw new Error('there is no output')
  const unmatched = [...expected.keys(), ...actual.keys()].filter(
    (path) => expected.has(path) !== actual.has(path),
  )
  if (unmatched.length > 0) throw new Error(`only one of them made ${some(unmatched)}`)
  const unlike = [...expected.keys()].filter((path) => expected.get(path) !== actual.get(path))
  if (unlike.length > tolerance * expected.size) throw new Error(`they differ in ${some(unlike)}`)
  return unlike
}
