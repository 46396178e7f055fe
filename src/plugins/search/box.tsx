// The markup of a search box. browser/box.ts makes it work.
import type { Child } from '../../markup/index.ts'
import { hasSearchIndex } from './plugin.ts'

interface SearchProps {
  /** The box's name and its placeholder. "Search" by default. */
  label?: string
  /** Shows nothing, with no warning, in a site that has no search index. */
  optional?: boolean
}

/**
 * A search box for any layout. It needs `search: true` under `site` in make.ts, and brings its own
 * script and styles.
 *
 * @example
 * <header><Search label="Search the docs" /></header>
 */
export function Search({ label = 'Search', optional = false }: SearchProps): Child {
  if (!hasSearchIndex({ warn: !optional })) return null
  return (
    <search
      class="site-search"
      data-found="Pages found:"
      data-none="Nothing found."
      data-more="More results"
      data-failed="The search index could not be loaded."
    >
      <input
        type="text"
        role="combobox"
        aria-label={label}
        aria-expanded="false"
        aria-autocomplete="list"
        placeholder={label}
        autocomplete="off"
        spellcheck="false"
        enterkeyhint="search"
      />
      <div class="site-search-panel" hidden>
        <p role="status" lang="en" />
        <div role="listbox" aria-label={label} />
      </div>
    </search>
  )
}
