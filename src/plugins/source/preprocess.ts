// Rewrites a document's includes and Liquid as Markdown, and records what that read.
import { readFileSync } from 'node:fs'
import { inputKey } from '../../engine/index.ts'
import { withoutExtension, type Document, type Job, type Site } from '../../site/index.ts'
import { decodeText, MAX_SOURCE_BYTES, UserError } from '../../support/index.ts'
import { Repository } from '../repository.ts'
import type { Generator, TextContext } from './generator.ts'
import { pathIn } from './names.ts'
import { convertLiquid, urlOfName } from './syntax/liquid.ts'

const INCLUDE = 'include'
const LIQUID = 'liquid'
const REFUSED = 'refused'
const ABSENT = 'absent'

export class Preprocessor {
  readonly #site: Site
  readonly #generator: Generator
  #posts: Map<string, string> | undefined

  constructor(site: Site, generator: Generator) {
    this.#site = site
    this.#generator = generator
    const { inputKinds } = site.engine.cache
    inputKinds.define(INCLUDE, {
      fingerprint: (path) => this.#stateOf(path),
      describe: (path) => `${path} changed`,
    })
    inputKinds.define(LIQUID, {
      fingerprint: (tag, name) => this.#urlFor(tag, name),
      describe: (_tag, name) => `its link to ${name} leads elsewhere`,
    })
  }

  run(text: string, document: Document, job: Job): string {
    const urlFor = (tag: string, name: string): string => {
      const url = this.#urlFor(tag, name)
      job.inputs.add(inputKey(LIQUID, tag, name), url)
      return url
    }
    const converted = this.#generator.convert?.(text, this.#contextFor(document, job)) ?? text
    return convertLiquid(converted, {
      isEverywhere: this.#generator.runsLiquid ?? false,
      link: (name) => urlFor('link', name),
      post: (name) => urlFor('post_url', name),
    })
  }

  #contextFor(document: Document, job: Job): TextContext {
    const { files } = this.#site.engine.cache
    const file = document.path
    let size = 0
    const warn: TextContext['warn'] = (message, directive) => {
      job.warnings.push({ severity: 'warning', message, file, line: document.lineOf(directive) })
    }
    const include: TextContext['include'] = (paths, directive) => {
      for (const path of paths) {
        const state = this.#stateOf(path)
        job.inputs.add(inputKey(INCLUDE, path), state)
        if (state === ABSENT) continue
        if (state === REFUSED) {
          warn(
            `${path} is not included: it is outside the repository, or git ignores it.`,
            directive,
          )
          return undefined
        }
        // Files that include each other twice over would soon fill the memory.
        size += files.stat(path)!.size + 1000
        if (size > MAX_SOURCE_BYTES) {
          const message = `the files that this includes are over ${MAX_SOURCE_BYTES / 2 ** 20} MB in all.`
          throw new UserError(message, { file, line: document.lineOf(directive) })
        }
        return { path, text: decodeText(readFileSync(files.absolute(path)), path) }
      }
      warn(`there is no ${paths[0]} to include, so it is left out.`, directive)
      return undefined
    }
    return { file, include, warn }
  }

  #stateOf(path: string): string {
    const { files } = this.#site.engine.cache
    if (!files.stat(path)?.isFile()) return ABSENT
    return this.#site.once(Repository).holds(path) ? files.content(path) : REFUSED
  }

  /** A name that leads to no page becomes a plain link, which the link check then looks at. */
  #urlFor(tag: string, name: string): string {
    const { catalog } = this.#site
    if (tag === 'link')
      return catalog.urlOf(pathIn(this.#generator.folder, name)) ?? urlOfName(name)
    this.#posts ??= new Map(
      Array.from(catalog.documents.values(), ({ source, url }) => [postKey(source.name), url]),
    )
    return this.#posts.get(postKey(`_posts/${name}.md`)) ?? urlOfName(name)
  }
}

/** A post is known by its date and title, whatever folders it is in. */
function postKey(name: string): string {
  return name.includes('_posts/') ? withoutExtension(name).replace(/^.*\//, '') : name
}
