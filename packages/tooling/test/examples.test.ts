import { execSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ts from 'typescript'

// Runs every `@example` in the sources, and every `ts` and `console` block in the docs. A statement
// that ends in `// => expected` is an assertion, and an example must have one.

const filesIn = (folder, extension) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith(extension))
        .map((name) => join(folder, name))
    : []
const packages = readdirSync('packages').map((name) => join('packages', name))
const matchesIn = (files, pattern) =>
  files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, code], i) => ({
      file,
      number: i + 1,
      code,
    })),
  )

const withAssertions = (code) => {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
  return source.statements
    .map((statement) => {
      const [, expected] = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end)) ?? []
      const text = statement.getText(source)
      return expected === undefined
        ? text
        : `expect(${text.replace(/^;|;$/g, '')}).toEqual(${expected})`
    })
    .join(';\n')
}

const run = async (code, scope) => {
  expect.hasAssertions()
  const { outputText } = ts.transpileModule(withAssertions(code), {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  })
  await new Function(
    'require',
    'exports',
    ...Object.keys(scope),
    `return (async () => {${outputText}\n})()`,
  )(jest.requireActual, {}, ...Object.values(scope))
}

const NAMESPACES = {
  E: 'fp-ts/lib/Either.js',
  O: 'fp-ts/lib/Option.js',
  Stream: 'exact-ts/stream',
  I: 'exact-ts/integer',
  F: 'exact-ts/fraction',
  X: 'exact-ts/fraction/extended',
  T: 'exact-ts/testing',
  B: 'exact-ts/float',
  D: 'exact-ts/decimal',
  G: 'exact-ts/decimal/ieee',
}

/** A doc comment sees the namespaces above, `pipe`, and the exports of its own entry point. */
const scopeFor = (file) => {
  let folder = dirname(file)
  while (!existsSync(join(folder, 'index.ts')) || folder.endsWith('internal'))
    folder = dirname(folder)
  return {
    ...Object.fromEntries(
      Object.entries(NAMESPACES).map(([name, path]) => [name, jest.requireActual(path)]),
    ),
    pipe: jest.requireActual('fp-ts/lib/function.js').pipe,
    ...jest.requireActual(resolve(folder, 'index.ts')),
  }
}

const sources = packages.flatMap((folder) => filesIn(join(folder, 'src'), '.ts'))
const docs = [
  'README.md',
  ...filesIn('docs', '.md'),
  ...packages.map((folder) => join(folder, 'README.md')),
].filter((file) => existsSync(file) && !file.startsWith('docs/api'))

test.each(matchesIn(sources, /@example\n([^]*?)\*\//g))(
  '$file, example $number',
  ({ file, code }) => run(code.replace(/^ *\* ?/gm, '').replace(/^(?=\[)/gm, ';'), scopeFor(file)),
)

test.each(matchesIn(docs, /```ts\n([^]*?)```/g))('$file, block $number', ({ code }) =>
  run(code, {}),
)

test.each(matchesIn(docs, /```console\n([^]*?)```/g))('$file, transcript $number', ({ code }) => {
  for (const entry of code.split(/^\$ /m).slice(1)) {
    const [command, ...expected] = entry.split('\n')
    const script = `exact() { "${process.execPath}" dist/esm/cli/main.js "$@"; }; { ${command.replace('npm start --', 'exact')}; } 2>&1 || true`
    expect(execSync(script, { encoding: 'utf8', shell: 'bash' })).toBe(expected.join('\n'))
  }
})
