// The benchmark is only as fair as its check that the tools made the same thing.
import { generatedPosts } from '../../bench/inputs/posts.mjs'
import { compareOutputs, pageDigest } from '../../bench/outputs.mjs'

const page = '<p class="a" id="b">x &lt; "y"</p><br>'

test('the spelling of a page does not matter', () => {
  expect(pageDigest("<p id=b class='a'>x\n&#60; &quot;y&quot;</p>\n<br />")).toBe(pageDigest(page))
})

test.each([
  ['a word', page.replace('x', 'z')],
  ['an attribute', page.replace(' id="b"', '')],
  ['an element', page.replace('<br>', '')],
  ['an escape', page.replace('&lt; "y"', '<y>')],
  ['the document type', `<!doctype html>${page}`],
])('%s does', (_, other) => {
  expect(pageDigest(other)).not.toBe(pageDigest(page))
})

test('a missing, extra or different file fails the comparison, and so does no output', () => {
  const compare = (a: object, b: object) => () =>
    compareOutputs(new Map(Object.entries(a)), new Map(Object.entries(b)))
  expect(compare({ a: 1 }, { a: 1 })()).toEqual([])
  expect(compare({ a: 1, b: 2 }, { a: 1 })).toThrow('only one of them made 1 of 2 files, such as b')
  expect(compare({ a: 1 }, { a: 1, feed: 2 })).toThrow('such as feed')
  expect(compare({ a: 1 }, { a: 2 })).toThrow('they differ in 1 of 1 files, such as a')
  expect(compare({}, {})).toThrow('there is no output')
})

test('the posts follow from the seed, and are about 1.5 kB', () => {
  const posts = generatedPosts(50, 1)
  expect(generatedPosts(50, 1)).toEqual(posts)
  expect(generatedPosts(50, 2)).not.toEqual(posts)
  expect(Buffer.byteLength(Object.values(posts).join('')) / 50 / 1000).toBeCloseTo(1.5, 1)
})
