import type { Config } from 'tsx-pages'

export default {
  site: { sitemap: true, highlight: true },
} satisfies Config
