import { Child } from './index.js';
import { LayoutProps } from './index.js';

interface SearchProps {
    /** The box's name and its placeholder. "Search" by default. */
    label?: string;
    /** Shows nothing, with no warning, in a site that has no search index. */
    optional?: boolean;
}
/**
 * A search box for any layout. It needs `search: true` under `site` in make.ts, and brings its own
 * script and styles.
 *
 * @example
 * <header><Search label="Search the docs" /></header>
 */
declare function Search({ label, optional }: SearchProps): Child;

/**
 * The docs theme. A source folder gets it by itself, and any other project can make it a layout.
 *
 * @example
 * // pages/_layout.tsx
 * export { default } from 'tsx-pages/docs'
 */
declare function DocsLayout(props: LayoutProps): Child;

export { Search, DocsLayout as default };
