// The `window` that code written for tsx-static imports to get the DOM's types.

/**
 * In a handler or an IIFE script, the browser's own `window`. At build time it is empty and frozen,
 * since pages could share state through the real global object without the cache seeing it.
 *
 * @example
 * <script IIFE>{() => window.document.write('Hello')}</script>
 */
export const window = Object.freeze({}) as typeof globalThis.window
