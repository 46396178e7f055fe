import { parseDate } from '../../../src/support/dates.ts'

const SPELLINGS = {
  '2026-03-01T00:00:00.000Z': [
    ...[
      '2026-03-01',
      '2026-3-1',
      '2026/03/01',
      '2026.03.01',
      '20260301',
      ' 2026-03-01\u00a0',
      '2026-Mar-01',
    ],
    ...[
      'March 1, 2026',
      'Mar. 1st 2026',
      '1 March 2026',
      '1st of March, 2026',
      '01-MAR-2026',
      '1. March 2026',
    ],
    ...[
      'Sunday, March 1, 2026',
      '2026年3月1日',
      '２０２６／０３／０１',
      '2026-03-01 12:00 AM',
      '2026-03-01 UTC',
    ],
  ],
  '2026-03-01T13:30:00.000Z': [
    ...[
      '2026-03-01 13:30',
      '2026-03-01T13:30:00',
      '2026-03-01t13:30:00z',
      '2026-03-01T14:30:00+01:00',
    ],
    ...[
      '2026-03-01 08:30:00 -0500',
      '2026-03-01 19:00 +05:30',
      '2026-03-01 14:30:00 +01',
      '2026-03-01 5:30 PST',
    ],
    ...[
      'Sun, 01 Mar 2026 13:30:00 GMT',
      'March 1, 2026 at 1:30 p.m.',
      '2026-03-01 14:30:00 +0100 CET',
    ],
    'Sun Mar 01 2026 14:30:00 GMT+0100 (Central European Standard Time)',
  ],
  '2026-03-01T13:30:05.120Z': ['2026-03-01T13:30:05.12Z', '2026-03-01T13:30:05.120999Z'],
  '2026-03-25T00:00:00.000Z': ['25/03/2026', '3/25/2026', '25.3.2026'],
  '2026-03-03T00:00:00.000Z': ['03/03/2026'],
  '2024-02-29T00:00:00.000Z': ['2024-02-29'],
  '0001-01-01T00:00:00.000Z': ['0001-01-01T00:00:00Z'],
}

test.each(Object.entries(SPELLINGS).flatMap(([iso, all]) => all.map((written) => [written, iso])))(
  '%s is %s',
  (written, iso) => expect(parseDate(written)).toEqual(new Date(iso)),
)

test('a date that has two readings is refused with both', () => {
  expect(parseDate('03/04/2026')).toEqual({
    cause: expect.stringContaining('ambiguous'),
    hint: 'Write 2026-04-03 or 2026-03-04.',
  })
})

test.each([
  ...[
    '2026-02-29',
    '2026-13-01',
    '2026-00-10',
    '31/04/2026',
    '2026-03-01 24:00',
    '2026-03-01 13:00 pm',
  ].map((date) => [date, 'does not exist']),
  ...[
    '25/03/26',
    '2026',
    '2026-03',
    '1772323200',
    'Last Modified',
    '1 Mai 2026',
    '2026-03-011',
    '2026-03-01-05',
  ].map((date) => [date, 'not in a form']),
  ['2026-03-01 10:00 CST', 'time zone'],
])('%s is refused: %s', (written, cause) => expect(parseDate(written).cause).toContain(cause))
