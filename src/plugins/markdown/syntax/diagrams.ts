// Marks each `mermaid` fence for the script that draws it in the browser. Until then, and without
// JavaScript, it is a block of code.
import type { MarkdownExit } from 'markdown-exit/core'

export function diagrams(parser: MarkdownExit): void {
  const renderFence = parser.renderer.rules.fence!
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index]!
    if (!/^\s*mermaid(?:\s|$)/i.test(info)) return renderFence(tokens, index, ...rest)
    const source = `<pre><code class="language-mermaid">${parser.utils.escapeHtml(content)}</code></pre>`
    return `<div class="markdown-diagram">${source}</div>\n`
  }
}
