import { React } from './index.js';
export { Fragment, JSX } from './shared/jsx.js';
import { Component } from './index.js';

/** An element with one child at most. */
declare function jsx(tag: string | Component, props: object, key?: unknown): React;
/** An element whose `props.children` is the list of its children. */
declare function jsxs(tag: string | Component, props: object, key?: unknown): React;
/** What the transform calls in development mode, in place of both `jsx` and `jsxs`. */
declare function jsxDEV(tag: string | Component, props: object, key?: unknown, severalChildren?: boolean): React;

export { jsx, jsxDEV, jsxs };
