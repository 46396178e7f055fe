// What the cache knows of one task.

/** Where some bytes lie in the pack. */
export interface Blob {
  at: number
  size: number
}

/**
 * A file, folder or link that a rule left. A generated file's rule knows its path, and stores only
 * the digest and the blob.
 */
export interface Output extends Partial<Blob> {
  /** A file's digest, `folder`, or `link:` and the link's text. */
  content: string
  path?: string
  mode?: number
  /** Unset, it was there before and the rule did not touch it. */
  origin?: 'created' | 'rewritten'
}

/** What one task used and made when it last succeeded. */
export interface CacheRecord {
  /** Stands for the task itself. Empty after a failure, when only `outputs` still means anything. */
  definition: string
  /**
   * Keys and their fingerprints, in turn. The key `set` has the name of a shared list for its
   * fingerprint.
   */
  inputs: string[]
  outputs: Output[]
  /** Whatever else the task wants back when it does not run. */
  metadata?: string
}
