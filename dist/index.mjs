import { createRequire } from 'node:module'
const library = createRequire(import.meta.url)('./core.js').library('index')
export const { BuildError, Builder, Fragment, React, Style, StyleSheet, absoluteUrl, asset, build, collection, createElement, loaders, raw, render, today } = library
