import type { Heading } from 'tsx-pages'

/** A document's title, unless its text already opens with it. */
export function Title({ title, headings: [first] }: { title: string; headings: Heading[] }) {
  return first?.level === 1 && first.text.trim() === title ? null : <h1>{title}</h1>
}
