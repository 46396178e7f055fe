// The format of page modules: `about.tsx`, `feed.xml.tsx`, `data.json.ts` and `[slug].tsx`.
import {
  exportedDocType,
  runInModule,
  settled,
  stringify,
  urlOf,
  type Job,
  type Page,
  type Rendered,
  type Site,
  type SitePlugin,
  type Source,
} from '../../site/index.ts'
import { hash, then, type MaybePromise, type Problem } from '../../support/index.ts'
import { checkParamNames, fillParams, MODULE, routeOfModule, type Route } from './names.ts'
import { pageExport } from './page-export.ts'
import { paramsOf } from './routes.ts'

const UNUSED_ROUTES: Problem = {
  severity: 'warning',
  message: "routes() is not called: this file's name has no parameter, so it makes one page.",
  hint: 'Put the parameter in the name, in brackets, as in blog/[slug].tsx.',
}

export function tsx(site: Site): SitePlugin {
  const hasParams = ({ name }: Source): boolean =>
    name.includes('[') && (routeOfModule(name)?.params.length ?? 0) > 0
  return {
    name: 'TSX',
    format: {
      matches: ({ name, isVerbatim }) => !isVerbatim && MODULE.test(name),
      outputsOf: (source) => pagesOf(site, source),
      needsDocuments: hasParams,
      modulesOf: (source) =>
        routeOfModule(source.name)
          ? [{ file: source.path, makesManyPages: hasParams(source) }]
          : [],
    },
  }
}

function pagesOf(site: Site, source: Source): MaybePromise<Page[]> {
  const route = routeOfModule(source.name)
  if (!route) return []
  checkParamNames(source.path)
  const page = (output: string, params: () => object, variant?: string): Page => ({
    output,
    source,
    modules: [source.path],
    variant,
    render: (job) => render(site, source.path, { ...route, output }, params, job),
  })
  if (route.params.length === 0) return [page(route.output, () => ({}))]
  return paramsOf(site, source.path, route).then((list) =>
    list.map(({ params, json }) =>
      page(fillParams(route, params(), source.path), params, hash(json)),
    ),
  )
}

function render(
  site: Site,
  file: string,
  route: Route,
  params: () => object,
  job: Job,
): MaybePromise<Rendered> {
  return runInModule(site, file, job, ({ exports }) => {
    if (route.params.length === 0 && typeof exports.routes === 'function') {
      job.warnings.push({ ...UNUSED_ROUTES, file })
    }
    const props = { url: urlOf(route.output), params: params() }
    const result = then(settled(pageExport(exports)), (value) =>
      settled(typeof value === 'function' ? value(props) : value),
    )
    return then(result, (value) => {
      const docType = exportedDocType(exports, file) ?? route.docType
      if (typeof value === 'string') return { text: value, docType, asWritten: true }
      return stringify(value, { ...route, docType, file, basePath: site.basePath })
    })
  })
}
