// The posts of a Markdown site, as an object of file name → text. Every tool is given the same bytes.
import { dump, load } from 'js-yaml'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse as parseToml } from 'smol-toml'
import { createProse } from './prose.mjs'

export const postName = (index) => `post-${String(index).padStart(5, '0')}`

/** About 1.5 kB each, with headings, emphasis, a list, code, a quotation, and links for the link check to follow. */
export function generatedPosts(count, seed) {
  const { below, times, words, sentence, title, paragraph, date } = createProse(seed)
  const link = () => `[${words(2)}](/posts/${postName(below(count))}/)`
  const post = () => `---
title: ${title()}
date: ${date()}
description: ${words(9)}
---

${paragraph(3)} See ${link()} and **${words(2)}**.
${paragraph(4)}

## First ${words(2)}

${paragraph(4)} Call \`${words(1)}()\` with *${words(2)}*.

${times(3, () => `- ${words(5)}`).join('\n')}

\`\`\`js
const ${words(1)} = items.filter((item) => item.size < ${below(100)})
\`\`\`

## Then ${words(2)}

> ${sentence()}

${paragraph(4)}
Read ${link()} or [${words(2)}](https://example.com/${below(1000)}).
`
  return Object.fromEntries(times(count, (index) => [`${postName(index)}.md`, post()]))
}

function splitFrontMatter(text) {
  const [whole, fence, source] = /^(---|\+\+\+)\r?\n([^]*?)^\1\r?$/m.exec(text) ?? []
  if (!whole || !text.startsWith(whole)) return { data: {}, body: text }
  const parse = fence === '+++' ? parseToml : load
  return { data: (source.trim() && parse(source)) || {}, body: text.slice(whole.length) }
}

/** The Markdown under a folder, with its own names. Its front matter is YAML, which every tool reads. */
export function documentsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'))
  const documents = files.sort().map((file) => {
    const { data, body } = splitFrontMatter(readFileSync(join(folder, file), 'utf8'))
    // It names a file of the site's old theme.
    delete data.template
    return [file, `---\n${dump(JSON.parse(JSON.stringify(data)))}---\n${body}`]
  })
  return Object.fromEntries(documents)
}

/**
 * Any folder of Markdown, made to mean the same to every tool: numbered names, YAML front matter without the keys
 * that move or hide a page, and no Hugo shortcodes.
 */
export function postsFromFolder(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) =>
    /\.(md|markdown)$/i.test(file),
  )
  if (files.length === 0) throw new Error(`${folder} holds no Markdown.`)
  const posts = files.sort().map((file, index) => {
    const { data, body } = splitFrontMatter(readFileSync(join(folder, file), 'utf8'))
    const kept = dump({
      title: String(data.title ?? file),
      description: String(data.description ?? file),
    })
    return [
      `${postName(index)}.md`,
      `---\n${kept}date: 2020-01-01\n---\n${body.replace(/\{\{(?=[<%])/g, '{ {')}`,
    ]
  })
  return Object.fromEntries(posts)
}
