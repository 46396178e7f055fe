import { decodeText } from '../../../src/support/text.ts'

const TEXT = '# Café 日本語 🎉\n\nb\n'
const little = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['two of them', Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CRLF converted twice', Buffer.from(TEXT.replaceAll('\n', '\r\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ["DOS's end mark", Buffer.from(`${TEXT}\x1a`)],
  ['UTF-16LE', little(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', little(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no mark', little(TEXT)],
  ['UTF-16BE with no mark', little(TEXT).swap16()],
])('%s gives the same text', (_, bytes) => {
  const before = Buffer.from(bytes)
  expect(decodeText(bytes, 'a.md')).toBe(TEXT)
  expect(bytes).toEqual(before)
})

test.each(['', 'a', 'a \ufffd b'])('%j is kept', (text) =>
  expect(decodeText(Buffer.from(text), 'a.md')).toBe(text),
)

test.each([
  [Buffer.from('a\r\nb\r\ncaf\xe9 \n', 'latin1'), 3, 'the byte 0xE9 is not valid UTF-8'],
  [Buffer.concat([Buffer.from('\ufffd\n'), Buffer.from([0xef, 0xbf])]), 2, 'the byte 0xEF'],
  [little('\ufeffa\n\ud83c\n'), 2, 'half a character'],
  [little('\ufeffa\nb').subarray(0, -1), 2, 'half a character'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 1, 'UTF-32'],
  [little('あ\nい'), 2, 'UTF-16 with no byte-order mark'],
])('bytes that cannot be read are refused with their line (%#)', (bytes, line, cause) => {
  expect(() => decodeText(bytes, 'a.md')).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(cause),
      details: expect.objectContaining({ file: 'a.md', line }),
    }),
  )
})
