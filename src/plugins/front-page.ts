// A site needs a page at `/`. Where it has none, a README or a book's first chapter is written there
// as well as at its own address.
import { isHtml, isPage, type Page, type Site, type SitePlugin } from '../site/index.ts'
import type { Problem } from '../support/index.ts'
import { SourceFolder } from './source/source-folder.ts'

const FRONT = 'index.html'
const README = /^pages\/readme\.\w+$/i

const NO_FRONT_PAGE: Problem = {
  severity: 'warning',
  message: 'The site has no front page, so its own address will show a 404 page.',
  hint: 'Add pages/index.md or pages/index.tsx.',
}

export function frontPage(site: Site): SitePlugin {
  const { catalog, engine } = site
  const isMadeByRule = (): boolean =>
    engine.providers.some((one) => one.writes?.(site.pathOf(FRONT)))

  function moreOutputs(): Page[] {
    if (!catalog.claims.isFree(FRONT) || isMadeByRule()) return []
    const path =
      site.once(SourceFolder).generator?.frontPage?.() ??
      [...catalog.documents.keys()].find((one) => README.test(one))
    const page = catalog.outputs.get(catalog.documents.get(path ?? '')?.output ?? '')
    if (!page || !isPage(page)) return []
    return [
      {
        ...page,
        output: FRONT,
        document: undefined,
        variant: `${page.variant} again, as at ${page.output}`,
        isDuplicate: true,
      },
    ]
  }

  return {
    name: 'front page',
    moreOutputs,
    check({ outputs }) {
      const isFine = outputs.has(FRONT) || outputs.has('index.htm') || isMadeByRule()
      return isFine || ![...outputs].some(isHtml) ? [] : [NO_FRONT_PAGE]
    },
  }
}
