import { execSync } from 'node:child_process'
import { NAMESPACES, compiled, docBlocks, docComments } from '../src/examples.js'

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

const scopeFor = (entry) => ({
  ...Object.fromEntries(
    Object.entries(NAMESPACES).map(([name, path]) => [name, jest.requireActual(path)]),
  ),
  pipe: jest.requireActual('fp-ts/lib/function.js').pipe,
  ...jest.requireActual(entry),
})

test.each(docComments())('$file, example $number', ({ code, entry }) => run(code, scopeFor(entry)))

test.each(docBlocks())('$file, block $number', ({ code }) => run(code, {}))

test.each(docBlocks('console'))('$file, transcript $number', ({ code }) => {
  for (const entry of code.split(/^\$ /m).slice(1)) {
    const [command, ...expected] = entry.split('\n')
    const script = `exact() { "${process.execPath}" dist/esm/cli/main.js "$@"; }; { ${command.replace('npm start --', 'exact')}; } 2>&1 || true`
    expect(execSync(script, { encoding: 'utf8', shell: 'bash' })).toBe(expected.join('\n'))
  }
})
