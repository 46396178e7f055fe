// A browser script may import a style sheet, which the bundler then writes beside it.
declare module '*.css' {}
