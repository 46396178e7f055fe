// Node's own `import()`. It has a file to itself in dist/, since code that is loaded from the
// bytecode cache cannot use it.

export function nodeImport(url: string): Promise<unknown> {
  return import(url)
}
