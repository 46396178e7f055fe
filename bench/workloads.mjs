// A workload is one input and the cases that are timed on it, which must all give equivalent output.
// A case is named `workload:case`. It is an async function of `(context, input)` that returns `{ run, output }`.
import { action, compare } from './cases/action.mjs'
import { coldBuild } from './cases/commands.mjs'
import { cold, markdownCases } from './cases/markdown.mjs'
import { pictureCases } from './cases/pictures.mjs'
import { documentData, rendererCases } from './cases/renderers.mjs'
import { ruleCases, ruleInputs } from './cases/rules.mjs'
import { serve } from './cases/serve.mjs'
import { sourceCases } from './cases/source.mjs'
import { starterCases } from './cases/starter.mjs'
import {
  blogWithQueries,
  datedAndTagged,
  docsSite,
  hugoBlog,
  hugoDocs,
  plainBlog,
  TAGS,
} from './inputs/layouts.mjs'
import { photographs } from './inputs/photographs.mjs'
import { documentsIn, generatedPosts, postsFromFolder } from './inputs/posts.mjs'
import { astroSite, eleventySite, generatedPages, tsxPagesSite } from './inputs/tsx-sites.mjs'
import { lettersOnly } from './outputs.mjs'

export function sizes(scale) {
  const scaled = (count) => Math.max(2, Math.round(count * scale))
  return {
    standard: scaled(4000),
    large: scaled(40_000),
    tsx: scaled(1000),
    rules: scaled(10_000),
    pictures: scaled(50),
    album: scaled(500),
  }
}

/** The number of posts or pages of each site with a real layout. */
export function layoutSizes(scale) {
  const sizes = {
    blog: 1043,
    docs: 648,
    small: 200,
    big: 2000,
    thousand: 1000,
    huge: 10_000,
    starter: 5000,
  }
  const scaled = ([name, count]) => [name, Math.max(TAGS, Math.round(count * scale))]
  return Object.fromEntries(Object.entries(sizes).map(scaled))
}

function layoutWorkloads({ scale, seed, corpus }) {
  const size = layoutSizes(scale)
  const workload = (project, count) => ({
    input: () => ({
      posts: datedAndTagged(postsFromFolder(corpus), count),
      project,
      pages: project === docsSite ? count : count + TAGS + 1,
      view: lettersOnly,
    }),
    cases: { ...markdownCases, hugo: cold('hugo', project === docsSite ? hugoDocs : hugoBlog) },
    peerTolerance: 0.05,
  })
  return {
    blog: workload(blogWithQueries, size.blog),
    'blog-small': workload(blogWithQueries, size.thousand),
    'blog-big': workload(blogWithQueries, size.huge),
    plain: workload(plainBlog, size.blog),
    'plain-small': workload(plainBlog, size.small),
    'plain-big': workload(plainBlog, size.big),
    docs: workload(docsSite, size.docs),
    'docs-small': workload(docsSite, size.small),
    'docs-big': workload(docsSite, size.big),
    starter: {
      input: () => ({
        posts: datedAndTagged(
          generatedPosts(size.starter, seed),
          size.starter,
          Math.ceil(size.starter / 10),
        ),
      }),
      cases: starterCases,
    },
  }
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
    ...layoutWorkloads({ scale, seed, corpus }),
    source: { input: () => documentsIn(corpus), cases: sourceCases },
    pictures: { input: () => photographs(size.pictures, seed), cases: pictureCases },
    album: { input: () => photographs(size.album, seed), cases: pictureCases },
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
