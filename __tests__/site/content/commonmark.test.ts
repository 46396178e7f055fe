import { tests } from 'commonmark-spec'
import { parseMarkdown } from '../../../src/plugins/markdown/markdown.ts'

const withTabs = (text) => text.replaceAll('→', '\t')
const render = (markdown) => parseMarkdown(withTabs(markdown), { highlight: false }).html

/** The examples that docs/markdown.md lists as different: GitHub's autolinks make links of them. */
const DIFFERENT = {
  602: '<p>&lt;<a href="https://foo.bar/baz">https://foo.bar/baz</a> bim&gt;</p>\n',
  606: '<p>&lt;<a href="mailto:foo+@bar.example.com">foo+@bar.example.com</a>&gt;</p>\n',
  608: '<p>&lt; <a href="https://foo.bar">https://foo.bar</a> &gt;</p>\n',
  611: '<p><a href="https://example.com">https://example.com</a></p>\n',
  612: '<p><a href="mailto:foo@bar.example.com">foo@bar.example.com</a></p>\n',
}

/** Leaves out the headings' ids, the slash of a void element, and the newline in an empty quote. */
const comparable = (html) =>
  html
    .replace(/(<h\d) id="[^"]*"/g, '$1')
    .replaceAll(' />', '>')
    .replaceAll('<blockquote>\n</', '<blockquote></')

test('all 652 examples of CommonMark 0.31.2 give their HTML, but for the listed differences', () => {
  expect(tests).toHaveLength(652)
  const failures = tests
    .map(({ number, markdown, html }) => ({
      number,
      actual: comparable(render(markdown)),
      expected: comparable(DIFFERENT[number] ?? withTabs(html)),
    }))
    .filter(({ actual, expected }) => actual !== expected)
  expect(failures).toEqual([])
})
