import fc from 'fast-check'
import { parseSimpleYaml } from '../../../src/site/content/simple-yaml.ts'
import { parseYaml } from '../../../src/support/yaml.ts'

test("a usual post's front matter needs no parser", () => {
  const matter =
    'title: "Café: a tour"\ndate: 2026-03-01\n\ntags: [a, b c]\ndraft: false\nimage: /a.png\nby: C#, 日本\n'
  expect(parseSimpleYaml(matter)).toEqual({
    ...{ title: 'Café: a tour', date: new Date('2026-03-01'), tags: ['a', 'b c'] },
    ...{ draft: false, image: '/a.png', by: 'C#, 日本' },
  })
})

test('whatever it accepts, the YAML parser reads the same', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      'a',
      'B c',
      'é',
      ' ',
      '"a"',
      '[a, b]',
      'true',
      'Null',
      'FALSE',
      '2026-03-01',
      ' 10:00',
      '1',
      '.inf',
    ),
    fc.constantFrom(
      ...':#"\'\\[]{},&*!|>%@`-?~/.<=\t\n\u0085\u00a0\u2028\u3000\ufeff🎉',
      ', null]',
      '[a',
      ': ',
      ' #',
    ),
  )
  const key = fc.constantFrom('a', 'b', 'C-d', 'e_f', 'null', 'True', 'toString', ' a')
  const line = fc
    .tuple(key, fc.string({ unit: piece, maxLength: 4 }))
    .map(([name, value]) => `${name}: ${value}\n`)
  let accepted = 0
  const agrees = (matter) => {
    const data = parseSimpleYaml(matter)
    if (!data) return
    accepted++
    expect(data).toEqual(parseYaml({ matter, matterLine: 1 }, 'a.md'))
  }
  fc.assert(fc.property(fc.string({ unit: line, minLength: 1, maxLength: 2 }), agrees), {
    seed: 5,
    numRuns: 15_000,
  })
  expect(accepted).toBeGreaterThan(500)
})
