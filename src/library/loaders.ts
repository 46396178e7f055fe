// `loaders`: the functions that give `build()` its contents.
import { render, type Child, type DocType } from '../markup/index.ts'
import { UserError } from '../support/index.ts'
import { isRemote, locationOf, readBytes, readText, type Source } from './sources.ts'

type VirtualModules = Record<string, string | PromiseLike<string>>

/**
 * Bundles an entry and all that it imports into one minified ES module. `sources` maps paths to
 * source text, and any other module is read from its file or URL.
 *
 * @example
 * await emit({ '/main.ts': 'console.log(1 as number)' }, '/main.ts') // 'console.log(1);\n'
 */
export function emit(sources: VirtualModules, entry: Source): Promise<string> {
  return loaders.ts.emit(entry, sources)
}

/** Ways to get the contents that `build` writes. Paths are relative to the working folder. */
export const loaders = {
  /** Renders a module's default export, or else its one exported element. */
  async tsx(type: DocType, file: Source): Promise<string> {
    if (isRemote(file))
      throw new UserError(`loaders.tsx() runs local files only, and was given ${file}.`)
    const { importModule } = await import('../loader/import-module.ts')
    const { pageExport } = await import('../plugins/index.ts')
    const exports = await importModule(locationOf(file))
    let page: unknown
    try {
      page = pageExport(exports)
    } catch (error) {
      throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error
    }
    const content: unknown = await (typeof page === 'function' ? page({}) : page)
    return typeof content === 'string' ? content : render(content as Child, type)
  },

  /** The UTF-8 text at a path or a URL. */
  text: (source: Source): Promise<string> => readText(source),

  /** The bytes at a path or a URL. */
  binary: (source: Source): Promise<Uint8Array> => readBytes(source),

  ts: {
    /**
     * One minified ES module, from an entry and all that it imports. `virtualModules` maps paths to
     * source text.
     */
    async emit(entry: Source, virtualModules: VirtualModules = {}): Promise<string> {
      // Before any other await, so that a rejection among them is never left unhandled.
      const texts = await Promise.all(Object.values(virtualModules))
      const { bundle } = await import('./emit.ts')
      return bundle(entry, new Map(Object.keys(virtualModules).map((path, i) => [path, texts[i]])))
    },

    /** The source of a module whose default export is this text. */
    async asset(text: string | PromiseLike<string>): Promise<string> {
      return `export default ${JSON.stringify(String(await text))}`
    },
  },
}
