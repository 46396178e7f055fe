import { BuilderOptions } from './shared/builder.js';
export { BuildContext, BuildError, BuildFunction, BuildResult, BuildRule, BuildTrace, Builder, Logger, MiniBuilder, TargetType } from './shared/builder.js';
import { Child, DocType } from './shared/node.js';
export { Component, raw } from './shared/node.js';
export { Fragment, JSX, React, SheetObject, Style, StyleObject, StyleSheet, createElement } from './shared/jsx.js';
export { Window } from './shared/dom.js';
import { FrontMatter, StandardSchema, Query, Entry, DataOf, Neighbors, DocsOptions } from './shared/props.js';
export { Heading, LayoutProps, NavItem, PageProps } from './shared/props.js';

/** Most targets need no waiting, and a promise for each of 40,000 costs more than checking them does. */
type MaybePromise<T> = T | Promise<T>;

type Content = string | Uint8Array;
/**
 * Writes files under a folder, and resolves to the base64 SHA-1 of each once all are on disk.
 * Nothing is written unless every content could be had.
 */
declare function build<Path extends string>(dir: string, files: Record<Path, Content | PromiseLike<Content>>): Promise<Record<Path, string>>;

/**
 * A node as text, once every promise and async component in it has settled.
 *
 * @example
 * await render(<p>{Promise.resolve('a < b')}</p>) // '<p>a &lt; b</p>'
 */
declare function render(node: Child, type?: DocType): Promise<string>;

/**
 * In a handler or an IIFE script, the browser's own `window`. At build time it is empty and frozen,
 * since pages could share state through the real global object without the cache seeing it.
 *
 * @example
 * <script IIFE>{() => window.document.write('Hello')}</script>
 */
declare const window: typeof globalThis.window;

type Source = string | URL;

type VirtualModules = Record<string, string | PromiseLike<string>>;
/**
 * Bundles an entry and all that it imports into one minified ES module. `sources` maps paths to
 * source text, and any other module is read from its file or URL.
 *
 * @example
 * await emit({ '/main.ts': 'console.log(1 as number)' }, '/main.ts') // 'console.log(1);\n'
 */
declare function emit(sources: VirtualModules, entry: Source): Promise<string>;
/** Ways to get the contents that `build` writes. Paths are relative to the working folder. */
declare const loaders: {
    /** Renders a module's default export, or else its one exported element. */
    tsx(type: DocType, file: Source): Promise<string>;
    /** The UTF-8 text at a path or a URL. */
    text: (source: Source) => Promise<string>;
    /** The bytes at a path or a URL. */
    binary: (source: Source) => Promise<Uint8Array>;
    ts: {
        /**
         * One minified ES module, from an entry and all that it imports. `virtualModules` maps paths to
         * source text.
         */
        emit(entry: Source, virtualModules?: VirtualModules): Promise<string>;
        /** The source of a module whose default export is this text. */
        asset(text: string | PromiseLike<string>): Promise<string>;
    };
};

interface DocumentText {
    source: string;
    data: FrontMatter;
    body: string;
}
interface HtmlPage {
    url: string;
    source: string;
    data: FrontMatter;
    html: string;
}
interface ExtractedPage<Extracted = unknown> {
    url: string;
    source: string;
    extracted: Extracted;
}
/** A file that is costly to make. `contents` is called only if no file with `digest` is cached. */
interface LazyFile {
    /** Stands for all that the contents follow from. */
    digest: string;
    contents(): string;
}
type OutputFiles = Record<string, string | Uint8Array | LazyFile>;

/**
 * The documents that a glob matches, in a new array. The glob is relative to `pages/`. They are
 * sorted by source, unless the query says otherwise.
 *
 * @example
 * const latest = await collection('posts/*.md', { sort: '-date', limit: 10 })
 */
declare function collection<Schema extends StandardSchema | undefined = undefined>(glob: string, query?: Query<Schema>): Promise<Entry<DataOf<Schema>>[]>;
/**
 * The entries before and after the one at `url`, in the query's order. Neither is set if `url` is
 * not among the results.
 *
 * @example
 * const { previous, next } = await neighbors(url, 'posts/*.md', { sort: 'date' })
 */
declare function neighbors<Schema extends StandardSchema | undefined = undefined>(url: string, glob: string, query?: Query<Schema>): Promise<Neighbors<DataOf<Schema>>>;
/**
 * The absolute URL for one that is written from the site's root.
 *
 * @example
 * absoluteUrl('/feed.xml') // 'https://name.github.io/repo/feed.xml'
 */
declare function absoluteUrl(url: string): string;
/**
 * Today at 00:00 UTC. A page that calls it is rendered again when the day changes.
 *
 * @example
 * <footer>© {today().getUTCFullYear()}</footer>
 */
declare function today(): Date;

/** `site.markdown` in make.ts. */
interface Switches {
    /** GitHub's alerts, such as `> [!NOTE]`. On by default. */
    alerts?: boolean;
    /** TeX between dollar signs, as MathML. On by default. */
    math?: boolean;
    /** Codes such as `:tada:`. On by default. */
    emoji?: boolean;
    /** Diagrams in `mermaid` fences. On by default. */
    mermaid?: boolean;
    /** Admonitions, tabs, attributes and more, as other site generators spell them. */
    extras?: boolean;
    /** Makes `.mdx` files documents. */
    mdx?: boolean;
}

/** What the `markdown` hook gets. */
interface MarkdownParser {
    /** Adds a markdown-it plug-in, with its options. */
    use(plugin: (parser: any, ...options: any[]) => unknown, ...options: unknown[]): MarkdownParser;
}
/**
 * An item of `site.plugins`. Its code and whatever it reads are recorded as a page's are, so it
 * declares nothing.
 *
 * @example
 * const lazy: Plugin = {
 *   name: 'lazy frames',
 *   page: ({ html }) => html.replaceAll('<iframe ', '<iframe loading="lazy" '),
 * }
 */
interface Plugin<Extracted = unknown> {
    /** What messages call it. */
    name: string;
    /**
     * Called for each Markdown and MDX source, before routing and parsing. Returned data replaces the
     * old, and is read as front matter is, so setting `permalink` moves the page. Site functions such
     * as `collection()` cannot be called yet.
     */
    document?(document: DocumentText): MaybePromise<{
        data?: FrontMatter;
        body?: string;
    } | undefined>;
    /** Takes markdown-it plug-ins: `parser.use(plugin, ...options)`. It does not apply to MDX. */
    markdown?(parser: MarkdownParser): void;
    /** Changes each rendered HTML page, before the base path is added. A TSX page's data is `{}`. */
    page?(page: HtmlPage): MaybePromise<string | undefined>;
    /** Gives JSON that is cached with the page. It sees the HTML after every `page` hook. */
    extract?(page: HtmlPage): MaybePromise<Extracted>;
    /**
     * Gives more files, by their path in the out folder. HTML among them gets the base path and the
     * link check. It runs again only when its argument or its own inputs change.
     */
    outputs?(pages: ExtractedPage<Extracted>[]): MaybePromise<OutputFiles>;
}

/** `site` in make.ts. */
interface SiteOptions {
    /** Targets to build first. They may generate pages. */
    prereqs?: string[];
    /**
     * A folder of existing Markdown, to publish with the docs theme. `'auto'` looks for an MkDocs
     * project, an mdBook, a Jekyll site or a README.
     *
     * @example
     * export default { site: { source: 'docs' } }
     */
    source?: string;
    /**
     * What the docs theme shows. It wins over another tool's configuration.
     *
     * @example
     * export default { site: { source: 'docs', docs: { title: 'Acme', logo: 'logo.svg' } } }
     */
    docs?: DocsOptions;
    /**
     * Publishes the pictures in Markdown as WebP files of several widths: by default 480, 960 and 1600.
     *
     * @example
     * export default { site: { images: { widths: [640, 1280] } } }
     */
    images?: boolean | {
        widths?: number[];
    };
    /** Writes `sitemap.xml`. */
    sitemap?: boolean;
    /** Writes a search index, for `Search` from `tsx-pages/docs`. */
    search?: boolean;
    /**
     * Writes a page at each old URL that leads to the new one. Either form also reads `aliases` and
     * `redirect_from` in front matter.
     *
     * @example
     * export default { site: { redirects: { '/install.html': '/guide/install/' } } }
     */
    redirects?: boolean | Record<string, string>;
    /** Syntax highlighting for the code in Markdown. */
    highlight?: boolean;
    /**
     * Turns Markdown's features on and off.
     *
     * @example
     * export default { site: { markdown: { math: false, extras: true, mdx: true } } }
     */
    markdown?: Switches;
    /**
     * The project's own plug-ins. They run in this order, before the built-in ones.
     *
     * @example
     * export default { site: { plugins: [{ name: 'mark', markdown: (md) => md.use(mark) }] } }
     */
    plugins?: Plugin[];
    /**
     * Packages whose use of the clock, random numbers or native code does not affect their results,
     * so that pages which call them can be cached. List one only if it is handed no path, and is not
     * asked for the time or a random value.
     *
     * @example
     * export default { site: { pure: ['luxon', 'sharp'] } }
     */
    pure?: string[];
}

/**
 * Publishes a file of the project under a name that has its hash, and gives its URL. TypeScript and
 * CSS are bundled.
 *
 * @example
 * <link rel="stylesheet" href={await asset('styles/site.css')} />
 */
declare function asset(path: string): Promise<string>;

type ImageFormat = 'webp' | 'jpeg' | 'png';
interface ImageOptions {
    /** A document's `entry.source`. The path is then relative to that document. */
    from?: string;
    /** By default those of `site.images`. */
    widths?: number[];
    /** How wide the picture is shown, as in the `sizes` attribute. */
    sizes?: string;
    /** WebP by default. */
    format?: ImageFormat;
}

/** The attributes of an `<img>`. */
interface Picture {
    src: string;
    srcset?: string;
    sizes?: string;
    width: number;
    height: number;
}

/**
 * Publishes a picture at several widths, and gives the attributes for its `<img>`. The path is in
 * the project, or with `from`, relative to a document.
 *
 * @example
 * <img {...await image(data.cover, { from: entry.source })} alt="" />
 */
declare function image(path: string, options?: ImageOptions): Promise<Picture>;

/**
 * Renders Markdown, such as a field of a data file or of front matter, with the site's own options
 * and plug-ins.
 *
 * @example
 * <aside>{markdown(data.summary)}</aside>
 */
declare function markdown(text: string): Promise<Child>;

/** The default export of make.ts. */
interface Config extends BuilderOptions {
    /** The site's options. */
    site?: SiteOptions;
}

export { BuilderOptions, Child, DocType, DocsOptions, Entry, FrontMatter, Query, absoluteUrl, asset, build, collection, emit, image, loaders, markdown, neighbors, render, today, window };
export type { Config, MarkdownParser, Plugin, SiteOptions };
