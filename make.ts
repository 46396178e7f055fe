// The manual is a site: the README and docs/, in the docs theme.
import type { Config } from 'tsx-pages'

const section = (title: string, folder: string, names: string) => ({
  title,
  children: names.split(' ').map((name) => `docs/${folder}${name}.md`),
})

const nav = [
  'README.md',
  section('Guides', 'guides/', 'existing-markdown blog custom-domain plugin'),
  section('Moving a site', 'guides/from-', 'jekyll mkdocs mdbook vitepress tsx-static'),
  'docs/recipes',
  'docs/troubleshooting.md',
  section('Content', '', 'markdown front-matter mdx images urls redirects'),
  section('Sites', '', 'source theme search sites collections markup assets plugins'),
  section('Building', '', 'cli workflows action rules cache trash'),
  section('The project', '', 'architecture development speed'),
]

export default { site: { source: 'auto', docs: { nav } } } satisfies Config
