// The root of the bundle. The small files beside dist/core.js each call one of these, and nothing loads before that.
export {}
