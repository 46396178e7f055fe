export { jsx, jsxs } from './jsx-dev-runtime.js';
export { Fragment, JSX } from './shared/jsx.js';
