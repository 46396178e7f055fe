export { Fragment, JSX } from './shared/jsx.js';
export { jsx, jsxs } from './jsx-dev-runtime.js';
