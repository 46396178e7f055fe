// What `import … from 'tsx-pages/docs'` gives.
export { Search } from './plugins/index.ts'
export { DocsLayout as default } from './themes/docs/layout.tsx'
