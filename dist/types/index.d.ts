import { BuilderOptions } from './builder.js';
export { BuildContext, BuildError, BuildFunction, BuildResult, BuildRule, BuildTrace, Builder, Logger, MiniBuilder, TargetType } from './builder.js';
import { Child, DocType } from './shared/jsx.js';
export { Component, Fragment, JSX, React, SheetObject, Style, StyleObject, StyleSheet, createElement, raw } from './shared/jsx.js';

type Content = string | Uint8Array;
/**
 * Writes files under a folder, and resolves to the base64 SHA-1 of each once all are on disk.
 * Nothing is written unless every content could be had.
 */
declare function build<Path extends string>(dir: string, files: Record<Path, Content | PromiseLike<Content>>): Promise<Record<Path, string>>;

/** A node as text, once every promise and async component in it has settled. */
declare function render(node: Child, type?: DocType): Promise<string>;

type Source = string | URL;

type VirtualModules = Record<string, string | PromiseLike<string>>;
/** Ways to get the contents that `build` writes. Paths are relative to the working folder. */
declare const loaders: {
    /** Renders a module's default export, or else its one exported element. */
    tsx(type: DocType, file: Source): Promise<string>;
    /** The UTF-8 text at a path or a URL. */
    text: (source: Source) => Promise<string>;
    /** The bytes at a path or a URL. */
    binary: (source: Source) => Promise<Uint8Array>;
    ts: {
        /** One minified ES module, from an entry and all that it imports. `virtualModules` maps paths to source text. */
        emit(entry: Source, virtualModules?: VirtualModules): Promise<string>;
        /** The source of a module whose default export is this text. */
        asset(text: string | PromiseLike<string>): Promise<string>;
    };
};

/** `site` in make.ts. */
interface SiteOptions {
    /** Targets to build first. They may generate pages. */
    prereqs?: string[];
    sitemap?: boolean;
    /** Colours the code in Markdown. */
    highlight?: boolean;
}

/** The default export of make.ts. */
interface Config extends BuilderOptions {
    site?: SiteOptions;
}

interface FrontMatter {
    title?: string;
    /** In UTC where no zone is written. */
    date?: Date;
    permalink?: string;
    draft?: boolean;
    [key: string]: any;
}

interface Heading {
    level: number;
    id: string;
    text: string;
}

/** A Markdown page, as `collection()` gives it. */
interface Entry {
    /** From the site's root: `/blog/a/`. */
    readonly url: string;
    /** From the project's folder: `pages/blog/a.md`. */
    readonly source: string;
    readonly data: FrontMatter;
    /** The rendered body, with links that work from any page. In JSON it is its HTML, with whole addresses. */
    readonly content: Child & {
        toJSON(): string;
    };
}
/** The Markdown pages that a glob matches, in a new array sorted by source. The glob is relative to `pages/`. */
declare function collection(glob: string): Promise<Entry[]>;
/** Publishes a file of the project under a name that has its hash, and gives its URL. TypeScript and CSS are bundled. */
declare function asset(path: string): Promise<string>;
/** The whole address of a URL that is written from the site's root. */
declare function absoluteUrl(url: string): string;
/** Today at 00:00 UTC. A page that calls it is rendered again when the day changes. */
declare function today(): Date;

/** What a page's function is called with. `params` is one of the objects that its `routes()` returned. */
interface PageProps<Params = Record<string, string>> {
    url: string;
    params: Params;
}
/** What a `_layout.tsx` is called with. */
interface LayoutProps {
    url: string;
    data: FrontMatter;
    headings: Heading[];
    children: Child;
}

export { BuilderOptions, Child, DocType, absoluteUrl, asset, build, collection, loaders, render, today };
export type { Config, Entry, FrontMatter, Heading, LayoutProps, PageProps, SiteOptions };
