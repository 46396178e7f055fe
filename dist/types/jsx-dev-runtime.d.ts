import { Component, React } from './index.js';
export { Fragment, JSX } from './shared/jsx.js';

/** An element with one child at most. */
declare function jsx(tag: string | Component, props: object, key?: unknown): React;
/** An element whose `props.children` is the list of its children. */
declare function jsxs(tag: string | Component, props: object, key?: unknown): React;
declare function jsxDEV(tag: string | Component, props: object, key?: unknown, severalChildren?: boolean): React;

export { jsx, jsxDEV, jsxs };
