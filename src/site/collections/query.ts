// Checks the queries that pages pass, and applies their schemas.
import { checkShape, OBJECT, typed, UserError, type Shape } from '../../support/index.ts'
import type { Document } from '../content/document.ts'
import type { FrontMatter } from '../content/front-matter.ts'
import type { Row } from './list.ts'
import type { Query, SchemaIssue, StandardSchema } from './types.ts'

const COUNT: Shape[string] = [
  'a whole number from 0 up',
  (value) => (Number.isInteger(value) || value === Infinity) && (value as number) >= 0,
]

const QUERY: Shape = {
  schema: [
    'a Standard Schema, such as one from Zod, Valibot or ArkType',
    (value) => typeof (value as StandardSchema | null)?.['~standard']?.validate === 'function',
  ],
  where: [
    'an object of plain values',
    (value) => OBJECT[1](value) && Object.values(value as object).every(isPlainValue),
  ],
  sort: typed('string'),
  offset: COUNT,
  limit: COUNT,
}

/** A function or a pattern would match nothing, in silence. */
function isPlainValue(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return false
  if (typeof value !== 'object' || value === null || value instanceof Date) return true
  const isContainer = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isContainer && Object.values(value).every(isPlainValue)
}

export function checkQuery(query: unknown): asserts query is Query {
  checkShape('The query', query, QUERY)
}

/** The rows, with the data that the schema makes of each one's front matter. */
export async function validate(rows: Row[], schema: StandardSchema): Promise<Row[]> {
  const valid: Row[] = []
  for (const { document } of rows) {
    const pending = schema['~standard'].validate(document.data())
    const result = pending instanceof Promise ? await pending : pending
    if (result.issues) throw schemaError(document, result.issues)
    valid.push({ document, data: result.value as FrontMatter })
  }
  return valid
}

function schemaError(document: Document, issues: readonly SchemaIssue[]): UserError {
  const keysOf = ({ path = [] }: SchemaIssue): string[] =>
    Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
  const causes = issues.map((issue) =>
    [keysOf(issue).join('.'), issue.message].filter(Boolean).join(': '),
  )
  const key = issues[0] && keysOf(issues[0])[0]
  return new UserError(`the front matter does not fit the schema. ${causes.join('; ')}`, {
    file: document.path,
    // A key that is missing belongs in the front matter, which opens the file.
    line: (key === undefined ? undefined : document.lineOfKey(key)) ?? 1,
  })
}
