import { pipe } from 'fp-ts/lib/function.js'
import { NAMESPACES, compiled, docBlocks, docComments } from '../src/examples.js'
import { commandsIn, outputOf } from '../src/transcripts.js'

// Runs every `@example` in the sources, and every `ts` and `console` block in the docs. A statement
// that ends in `// => expected` is an assertion, and an example must have one.

const run = async (code, scope) => {
  expect.hasAssertions()
  await new Function(
    'require',
    'exports',
    ...Object.keys(scope),
    `return (async () => {${compiled(code)}\n})()`,
  )(jest.requireActual, {}, ...Object.values(scope))
}

/** Of all that an example may see, the names that it uses. */
const scopeFor = (code, entry) => {
  const exported = jest.requireActual(entry)
  return Object.fromEntries(
    (code.match(/\w+/g) ?? []).flatMap((name) => {
      if (Object.hasOwn(exported, name)) return [[name, exported[name]]]
      if (Object.hasOwn(NAMESPACES, name)) return [[name, jest.requireActual(NAMESPACES[name])]]
      return name === 'pipe' ? [[name, pipe]] : []
    }),
  )
}

test.each(docComments())('$file, example $number', ({ code, entry }) =>
  run(code, scopeFor(code, entry)),
)

test.each(docBlocks())('$file, block $number', ({ code }) => run(code, {}))

test.each(docBlocks('console'))('$file, transcript $number', ({ code }) => {
  for (const { command, output } of commandsIn(code)) expect(outputOf(command)).toBe(output)
})
