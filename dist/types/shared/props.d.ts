import { Child } from './node.js';

/** A document's front matter. Keys of your own are kept as they were written. */
interface FrontMatter {
    /** Text, as it was typed. */
    title?: string;
    /** In UTC where no zone is written. */
    date?: Date;
    /** The page's URL, such as `/about/`, in place of the one that its name gives. */
    permalink?: string;
    /** Leaves it out of the site and of collections, unless the build has `--drafts`. */
    draft?: boolean;
    [key: string]: any;
}

/** A heading of a document. */
interface Heading {
    /** From 1 to 6. */
    level: number;
    /** For a link to it: `#${id}`. */
    id: string;
    /** With no markup. */
    text: string;
}

/** A document, as `collection()` gives it. A page depends only on the fields that it reads. */
interface Entry<Data = FrontMatter> {
    /** From the site's root: `/blog/a/`. */
    readonly url: string;
    /** From the project's folder: `pages/blog/a.md`. */
    readonly source: string;
    /** The front matter. */
    readonly data: Data;
    /** The rendered body, with links that work from any page. In JSON, HTML with absolute URLs. */
    readonly content: Child & {
        toJSON(): string;
    };
    /** `data.title`, else a level-1 heading that opens the text, else the file's name in words. */
    readonly title: string;
    /** `data.date`, else a date that starts the file's name. */
    readonly date?: Date;
    /** The day that the author wrote, whatever the offset: `2026-05-01`. */
    readonly day?: string;
    /** The body's headings, in order. */
    readonly headings: Heading[];
    /** Plain text: all before `<!--more-->`, or else the first paragraph. */
    readonly excerpt: string;
    /** Its last commit. Undefined where the history is missing, or too shallow to tell. */
    readonly updated?: Date;
}
/** Chooses and orders a collection's entries. Its parts apply in this order. */
interface Query<Schema extends StandardSchema | undefined = StandardSchema | undefined> {
    /** Validates the `data` of every match of the glob, and gives it its type. Zod's will do. */
    schema?: Schema;
    /** Keeps the entries where each key of `data` equals the value, or is a list that holds it. */
    where?: Record<string, unknown>;
    /** A key of `data`. `-date` is descending. Missing values go last, and ties go by source. */
    sort?: string;
    /** How many entries to skip. */
    offset?: number;
    /** The most entries to give. */
    limit?: number;
}
interface Neighbors<Data = FrontMatter> {
    previous?: Entry<Data>;
    next?: Entry<Data>;
}
/** The part of https://standardschema.dev that we use. */
interface StandardSchema<Output = unknown> {
    readonly '~standard': {
        readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
        readonly types?: {
            readonly output: Output;
        } | undefined;
    };
}
type SchemaResult<Output = unknown> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly SchemaIssue[];
};
interface SchemaIssue {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
}
type DataOf<Schema> = Schema extends StandardSchema ? NonNullable<Schema['~standard']['types']>['output'] : FrontMatter;

/** What a page's function is called with. */
interface PageProps<Params = Record<string, string>> {
    /** From the site's root: `/blog/a/`. */
    url: string;
    /** One of the objects that the page's `routes()` returned. */
    params: Params;
}
/**
 * What a `_layout.tsx` is called with.
 *
 * @example
 * export default ({ entry, children }: LayoutProps) => (
 *   <html><head><title>{entry.title}</title></head><body>{children}</body></html>
 * )
 */
interface LayoutProps {
    /** From the site's root: `/blog/a/`. */
    url: string;
    /** The front matter. */
    data: FrontMatter;
    /** For a table of contents. */
    headings: Heading[];
    /** The document's body. */
    children: Child;
    /** This document, as `collection()` would give it. */
    entry: Entry;
    /** `site.docs`, with what was found in the repository, and with `nav` filled in. */
    site: DocsOptions;
}
/** `site.docs`: what the docs theme shows. It wins over another tool's configuration. */
interface DocsOptions {
    /** The site's name. By default, the front page's title. */
    title?: string;
    /** For the front page, and for a page with no text. */
    description?: string;
    /** A language tag, such as `en` or `ar`. */
    language?: string;
    /** A path in the project. */
    logo?: string;
    /** A path in the project. It is loaded after the theme's own styles. */
    css?: string;
    /** What goes before a source's path in its edit link. False for no link. */
    editUrl?: string | false;
    /**
     * The sidebar. By default it follows the folders.
     *
     * @example
     * nav: ['README.md', { title: 'Guide', children: ['docs/start.md'] }]
     */
    nav?: NavItem[];
}
/** An item of the sidebar. A string is a file. */
type NavItem = string | {
    title: string;
    source?: string;
    url?: string;
    children?: NavItem[];
};

export type { DataOf, DocsOptions, Entry, FrontMatter, Heading, LayoutProps, NavItem, Neighbors, PageProps, Query, StandardSchema };
