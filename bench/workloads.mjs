// A workload is one input and the cases that are timed on it, which must all give equivalent output.
// A case is named `workload:case`. It is an async function of `(context, input)` that returns `{ run, output }`.
import { action, compare } from './cases/action.mjs'
import { coldBuild } from './cases/commands.mjs'
import { markdownCases } from './cases/markdown.mjs'
import { documentData, rendererCases } from './cases/renderers.mjs'
import { ruleCases, ruleInputs } from './cases/rules.mjs'
import { serve } from './cases/serve.mjs'
import { generatedPosts, postsFromFolder } from './inputs/posts.mjs'
import { astroSite, eleventySite, generatedPages, tsxPagesSite } from './inputs/tsx-sites.mjs'
import { lettersOnly } from './outputs.mjs'

export function sizes(scale) {
  const scaled = (count) => Math.max(2, Math.round(count * scale))
  return { standard: scaled(4000), large: scaled(40_000), tsx: scaled(1000), rules: scaled(10_000) }
}

const tsxCase = (generator, project) => (context, pages) =>
  coldBuild(context, generator, { files: project(pages), pages: pages.length })

export function createWorkloads({ scale, seed, corpus }) {
  const size = sizes(scale)
  const generated = (count) => () => ({ posts: generatedPosts(count, seed) })
  const rendered = (document) => ({
    input: () => ({ document, data: documentData(seed) }),
    cases: rendererCases,
  })
  return {
    standard: {
      input: generated(size.standard),
      cases: { ...markdownCases, action, compare, serve },
    },
    large: { input: generated(size.large), cases: markdownCases },
    corpus: {
      input: () => ({ posts: postsFromFolder(corpus), view: lettersOnly }),
      cases: markdownCases,
      // Markdown in the wild reaches corners where parsers disagree. The report says on how many pages they did.
      peerTolerance: 0.05,
    },
    tsx: {
      input: () => generatedPages(size.tsx, seed),
      cases: {
        ours: tsxCase('ours', tsxPagesSite),
        eleventy: tsxCase('eleventy', eleventySite),
        astro: tsxCase('astro', astroSite),
      },
    },
    rules: { input: () => ruleInputs(size.rules, seed), cases: ruleCases },
    table: rendered('table'),
    article: rendered('article'),
  }
}
