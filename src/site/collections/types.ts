// The public types of collections.
import type { Child } from '../../markup/index.ts'
import type { Heading } from '../content/document.ts'
import type { FrontMatter } from '../content/front-matter.ts'

/** A document, as `collection()` gives it. A page depends only on the fields that it reads. */
export interface Entry<Data = FrontMatter> {
  /** From the site's root: `/blog/a/`. */
  readonly url: string
  /** From the project's folder: `pages/blog/a.md`. */
  readonly source: string
  /** The front matter. */
  readonly data: Data
  /** The rendered body, with links that work from any page. In JSON, HTML with absolute URLs. */
  readonly content: Child & { toJSON(): string }
  /** `data.title`, else a level-1 heading that opens the text, else the file's name in words. */
  readonly title: string
  /** `data.date`, else a date that starts the file's name. */
  readonly date?: Date
  /** The day that the author wrote, whatever the offset: `2026-05-01`. */
  readonly day?: string
  /** The body's headings, in order. */
  readonly headings: Heading[]
  /** Plain text: all before `<!--more-->`, or else the first paragraph. */
  readonly excerpt: string
  /** Its last commit. Undefined where the history is missing, or too shallow to tell. */
  readonly updated?: Date
}

/** Chooses and orders a collection's entries. Its parts apply in this order. */
export interface Query<Schema extends StandardSchema | undefined = StandardSchema | undefined> {
  /** Validates the `data` of every match of the glob, and gives it its type. Zod's will do. */
  schema?: Schema
  /** Keeps the entries where each key of `data` equals the value, or is a list that holds it. */
  where?: Record<string, unknown>
  /** A key of `data`. `-date` is descending. Missing values go last, and ties go by source. */
  sort?: string
  /** How many entries to skip. */
  offset?: number
  /** The most entries to give. */
  limit?: number
}

export interface Neighbors<Data = FrontMatter> {
  previous?: Entry<Data>
  next?: Entry<Data>
}

/** The part of https://standardschema.dev that we use. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: { readonly output: Output } | undefined
  }
}

export type SchemaResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] }

export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export type DataOf<Schema> = Schema extends StandardSchema
  ? NonNullable<Schema['~standard']['types']>['output']
  : FrontMatter
