// Explains the errors that come of mixing our JSX with React's or Preact's. Their own messages speak
// of objects and of null, and miss the cause.
import type { Problem } from '../support/index.ts'

type Wording = Partial<Pick<Problem, 'message' | 'hint'>>

function recipe(library: string, renderer: string): string {
  return (
    `Use it in a file that starts with /** @jsxImportSource ${library} */, ` +
    `turn it into HTML there with ${renderer}, and put that in the page with raw().`
  )
}

const REACT = recipe('react', 'renderToStaticMarkup() from react-dom/server')
const PREACT = recipe('preact', 'render() from preact-render-to-string')

const EXPLANATIONS: [RegExp, Wording][] = [
  [
    /an object \{\$\$typeof\b/,
    { message: 'This uses a React component, which only React can render.', hint: REACT },
  ],
  [
    /an object \{type, props, key, ref, __/,
    { message: 'This uses a Preact component, which only Preact can render.', hint: PREACT },
  ],
  [
    /^Cannot read properties of null \(reading 'use([A-Z]\w*)?'\)/,
    { message: 'This calls a React hook, which works only while React renders.', hint: REACT },
  ],
  [
    /^Class constructor \S+ cannot be invoked without 'new'/,
    { hint: `A tag must be a function. If this is a React component: ${REACT}` },
  ],
  [
    /^Objects are not valid as a React child \(found: object with keys \{tag, props/,
    {
      message: 'React was handed JSX that was compiled for tsx-pages.',
      hint: 'Move that JSX to a file that starts with /** @jsxImportSource react */.',
    },
  ],
]

/** What to say in place of an error's message, if it is one of these. */
export function explainForeignJsx(message: string): Wording | undefined {
  return EXPLANATIONS.find(([pattern]) => pattern.test(message))?.[1]
}
