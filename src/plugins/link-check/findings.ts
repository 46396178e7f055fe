// Checks every page's links against the site's outputs, from what was noted when the pages were made.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { decodePercents, isRelative, isRootRelative, splitSuffix } from '../../html/index.ts'
import { then, type MaybePromise, type Problem } from '../../support/index.ts'
import { LinkPlaces } from './places.ts'
import { LinkTargets, type CheckedDocument, type Fault, type Site } from './targets.ts'
import { urlOf } from '../../site/index.ts'

export type { CheckedDocument } from './targets.ts'

export interface LinkCheck<Document extends CheckedDocument = CheckedDocument> extends Site {
  /** The project's folder, absolute. */
  root: string
  severity: Problem['severity']
  /** How many findings to give before the rest are only counted. */
  limit?: number
  documents: Document[]
  /** Told of the pages that have broken links, before `relatedSources` is asked about any. */
  beforeReporting?(documents: Document[]): Promise<void>
  /** The other files in which a page's links may be written: its layout and its modules. */
  relatedSources(document: Document): string[]
  /** Told of each source that is searched for a finding's line. */
  beforeReading?: (file: string) => void
}

const MAX_FINDINGS = 50

interface BrokenLink<Document> {
  link: string
  /** Its earliest place, from 1, among a page's broken links. */
  turn: number
  /** The pages that hold the link and are in no finding yet. */
  uses: { document: Document; fault: Fault }[]
}

export function checkLinks<Document extends CheckedDocument>(
  check: LinkCheck<Document>,
): MaybePromise<Problem[]> {
  const targets = new LinkTargets(check)
  const broken = findBrokenLinks(check.documents, targets)
  const documents = broken.flatMap(({ uses }) => uses.map(({ document }) => document))
  return then(check.beforeReporting?.(documents), () => describeLinks(broken, check, targets))
}

function describeLinks<Document extends CheckedDocument>(
  brokenLinks: BrokenLink<Document>[],
  check: LinkCheck<Document>,
  targets: LinkTargets,
): Problem[] {
  const places = new LinkPlaces(check.root, check.beforeReading)
  const { limit = MAX_FINDINGS } = check
  const findings: Problem[] = []

  /** Makes one finding of the link's first use, and of every other that comes from the same file. */
  function report(broken: BrokenLink<Document>): void {
    const { document, fault } = broken.uses[0]!
    const related = check.relatedSources(document)
    const place = places.find(broken.link, document.source, related)
    // A link that is written nowhere was computed, most likely by the layout that these pages share.
    const origin = place?.file ?? related[0]
    const before = broken.uses.length
    broken.uses = broken.uses.filter(
      ({ document: other }) =>
        other.source !== document.source &&
        (origin === undefined ||
          origin === document.source ||
          !check.relatedSources(other).includes(origin)),
    )
    const pages = before - broken.uses.length
    const { cause, hint } = explain(
      fault,
      broken.link,
      { ...document, isFromLayout: !places.isLinkIn(document.source, broken.link) },
      check,
      targets,
    )
    findings.push({
      severity: check.severity,
      message: `broken link ${shown(broken.link)}${pages > 1 ? ` (on ${count(pages)} pages)` : ''}: ${cause}.`,
      link: broken.link,
      ...(hint && { hint }),
      ...(place ?? { file: document.source }),
    })
  }

  // In rounds, so that one link that many posts repeat does not crowd the others out.
  let remaining = brokenLinks
  while (remaining.length > 0 && findings.length < limit) {
    remaining.slice(0, limit - findings.length).forEach(report)
    remaining = remaining.filter(({ uses }) => uses.length > 0)
  }
  findings.sort((a, b) => compare(a.file!, b.file!) || (a.line ?? 0) - (b.line ?? 0))
  const more = remaining.reduce((sum, { uses }) => sum + uses.length, 0)
  if (more > 0) {
    const message = `${count(more)} more broken ${more === 1 ? 'link is' : 'links are'} not shown.`
    findings.push({ severity: check.severity, message, hint: 'To see them all, build with -v.' })
  }
  return findings
}

/** The pages take turns, so that one with many does not fill the list. A link on many pages has its turn sooner. */
function findBrokenLinks<Document extends CheckedDocument>(
  documents: Document[],
  targets: LinkTargets,
): BrokenLink<Document>[] {
  const broken = new Map<string, BrokenLink<Document>>()
  for (const document of documents) {
    let turn = 1
    for (const link of document.links) {
      const fault = targets.faultOf(link, document)
      if (!fault) continue
      const entry = broken.get(link) ?? { link, turn, uses: [] }
      broken.set(link, entry)
      entry.turn = Math.min(entry.turn, turn++)
      entry.uses.push({ document, fault })
    }
  }
  for (const { uses } of broken.values())
    uses.sort((a, b) => compare(a.document.output, b.document.output))
  const rank = ({ turn, uses }: BrokenLink<Document>): number => turn / uses.length
  return [...broken.values()].sort((a, b) => rank(a) - rank(b) || compare(a.link, b.link))
}

function explain(
  fault: Fault,
  link: string,
  from: CheckedDocument & { isFromLayout: boolean },
  { basePath, root }: LinkCheck,
  targets: LinkTargets,
): { cause: string; hint?: string } {
  if (fault.kind === 'fragment') {
    const near = targets.nearId(fault.output, fault.fragment)
    const page = link[0] === '#' ? 'the page' : shown(urlOf(fault.output))
    return {
      cause: `${page} has no id ${JSON.stringify(fault.fragment)}`,
      hint: near && `Did you mean #${near}?`,
    }
  }
  if (fault.kind === 'outside') {
    const hint =
      from.asWritten && isRootRelative(link)
        ? `This file is published as it is, with no base path added. Use a relative link, or start it with ${basePath}/.`
        : 'To link to another site on this host, write its whole address.'
    return { cause: `it leads out of the site, which is at ${basePath}/`, hint }
  }
  const hint = hintForMissing(fault.path, decodePercents(basePath), targets)
  if (!isRelative(link)) return { cause: 'the site has no such page or file', hint }
  if (!from.isDocument) return { cause: `the site has nothing at ${shown(fault.path)}`, hint }
  // In Markdown the link was first tried as the path of a source.
  const source = posix.join(posix.dirname(from.source), decodePercents(splitSuffix(link)[0]))
  const isPicture = /\.(?:jpe?g|png|webp|avif|gif|svg)$/i.test(source)
  if (isPicture && from.isFromLayout && existsSync(join(root, source))) {
    return {
      cause: `a layout's URL is relative to the page's, and the site has nothing at ${shown(fault.path)}`,
      hint: `To show ${shown(source)}, write <img {...await image(path, { from: entry.source })} />.`,
    }
  }
  const near = source.startsWith('pages/')
    ? targets.nearUrl(source.slice('pages'.length))
    : undefined
  return {
    cause: `no published file is at ${shown(source)}, and the site has nothing at ${shown(fault.path)}`,
    hint: hint ?? (near && `Did you mean ${near}?`),
  }
}

function hintForMissing(path: string, basePath: string, targets: LinkTargets): string | undefined {
  const near = targets.nearUrl(path)
  if (near) {
    const differsByCase = !decodePercents(near).startsWith(
      path.replace(/\/$|\.\w+$/, '').normalize('NFC'),
    )
    return `Did you mean ${near}?${differsByCase ? ' GitHub Pages tells upper case from lower.' : ''}`
  }
  if (basePath !== '' && `${path}/`.startsWith(`${basePath}/`)) {
    return `Leave out ${basePath}: the base path is added for you.`
  }
  return /\{[{%]/.test(path) ? 'Template braces are not filled in.' : undefined
}

/** Readable in any script, on one line, and of a sane length. */
function shown(url: string): string {
  const text = decodePercents(url).replace(/\p{Cc}/gu, encodeURIComponent)
  return text.length > 200 ? `${text.slice(0, 200)}…` : text
}

function count(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',')
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
