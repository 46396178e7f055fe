import type { Config } from 'tsx-pages'
import { tidyTags } from './tags.ts'

export default {
  site: {
    sitemap: true,
    highlight: true,
    images: true,
    markdown: { mdx: true },
    plugins: [tidyTags],
  },
} satisfies Config
