// Reads the examples out of a page of the manual. A block under a caption, which is a path in bold
// code, is written to that file, and the section ends with `tsx-pages build` unless a command
// follows. Words after a fence's language say what else to do with a block:
//
//   sh run        run it in the project, and expect success (`sh run fails`: failure)
//   tsx run       evaluate it as a project's module; a line `EXPRESSION // => VALUE` is asserted
//   text output   each line is in the caption's file or, with no caption, in what the last run printed
//   ts fragment   it is only shown
//
// Each `##` section is one fresh project.

const FENCE = /^( *)(`{3,})([^`\n]*)\n([^]*?)^ *\2$/gm

const CAPTION = /(?:^|\n)\*\*`([^`\n]+)`\*\*(?: then has:)?\n\n$/

export function blocksOf(markdown) {
  return [...markdown.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: code, index }) => {
    const [language, ...words] = info.trim().split(/\s+/)
    const marks = Object.fromEntries(words.map((word) => [word, true]))
    const caption = CAPTION.exec(markdown.slice(0, index))?.[1]
    if (caption && !marks.fragment) marks[marks.output ? 'output' : 'file'] = caption
    const line = markdown.slice(0, index).split('\n').length
    return { language, marks, line, code: code.replace(new RegExp(`^${indent}`, 'gm'), '') }
  })
}

/** The page with its code blanked out, and its lines where they were. */
export const proseOf = (markdown) => markdown.replace(FENCE, (block) => block.replace(/.+/g, ''))

/** The sections that have something to run. */
export function sectionsOf(markdown) {
  const sections = [{ title: 'the opening', line: 0, blocks: [] }]
  for (const [index, text] of proseOf(markdown).split('\n').entries()) {
    if (text.startsWith('## ')) sections.push({ title: text.slice(3), line: index + 1, blocks: [] })
  }
  for (const block of blocksOf(markdown)) {
    const { file, run, output } = block.marks
    if (file || run || output) sections.findLast(({ line }) => line < block.line).blocks.push(block)
  }
  return sections.filter(({ blocks }) => blocks.length > 0)
}

export function withAssertions(code) {
  const asserted = code.replace(
    /^( *);?(?!\/\/)(\S.*?) +\/\/ => (.+)$/gm,
    '$1assertEqual(($2), ($3))',
  )
  return `${asserted}\nimport { deepStrictEqual as assertEqual } from 'node:assert'\n`
}
