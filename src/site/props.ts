import type { Child } from '../markup/index.ts'
import type { FrontMatter } from './content/front-matter.ts'
import type { Heading } from '../plugins/markdown/markdown.ts'

/** What a page's function is called with. `params` is one of the objects that its `routes()` returned. */
export interface PageProps<Params = Record<string, string>> {
  url: string
  params: Params
}

/** What a `_layout.tsx` is called with. */
export interface LayoutProps {
  url: string
  data: FrontMatter
  headings: Heading[]
  children: Child
}
