// Warns of front matter in a file that is copied. Jekyll reads it in a file of any kind, but we
// would publish its keys as text, and a draft too.
import { fenceLine } from '../../site/index.ts'
import { decodeText, type Problem } from '../../support/index.ts'

const HEAD_BYTES = 64 * 1024

export function frontMatterWarnings(bytes: Buffer, file: string): Problem[] {
  const line = fenceLine(textOf(bytes.subarray(0, HEAD_BYTES), file))
  if (line === undefined) return []
  const cure = /\.(x?html?|njk|liquid|hbs|ejs)$/i.test(file)
    ? 'Make it a .md or .tsx page, or remove the front matter.'
    : 'Remove the front matter.'
  const message =
    'This file is copied as it is, so its front matter is published as text, even if it is a draft.'
  return [
    {
      severity: 'warning',
      file,
      line,
      message,
      hint: `${cure} If that is meant, move the file to public/.`,
    },
  ]
}

/** A copy may be in any encoding, and its head may end in half a character. */
function textOf(head: Buffer, file: string): string {
  try {
    return decodeText(head, file)
  } catch {
    return head.toString().replace(/\r\n?/g, '\n')
  }
}
