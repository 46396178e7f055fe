import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('index')
export const { BuildError, Builder, Fragment, React, Style, StyleSheet, absoluteUrl, asset, build, collection, createElement, emit, image, loaders, markdown, neighbors, raw, render, today, window } = library
