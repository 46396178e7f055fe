// rollup cannot bundle an alias of a namespace, so this file is published as it is.
/// <reference lib="dom" />

/** The DOM's types under the name that tsx-static gives them, as in `Window.Document`. */
export import Window = globalThis
