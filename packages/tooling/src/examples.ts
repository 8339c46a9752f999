import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync, transformSync } from '@swc/core'

// Finds the examples in the sources and the docs. Paths are relative to the root, where commands run.

export interface Example {
  readonly file: string
  readonly number: number
  readonly code: string
  /** For a doc comment, the entry point whose exports it sees, beside `NAMESPACES` and `pipe`. */
  readonly entry?: string
}

export const NAMESPACES: Readonly<Record<string, string>> = {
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
  R: 'exact-ts/real',
}

const filesIn = (folder: string, extension: string): string[] =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith(extension))
        .map((name) => join(folder, name))
    : []

const packages = (): string[] => readdirSync('packages').map((name) => join('packages', name))

const matchesIn = (files: ReadonlyArray<string>, pattern: RegExp): Example[] =>
  files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, code], i) => ({
      file,
      number: i + 1,
      code,
    })),
  )

const entryOf = (folder: string): string =>
  !existsSync(join(folder, 'index.ts')) || folder.endsWith('internal')
    ? entryOf(dirname(folder))
    : folder.replace('packages', 'exact-ts').replace('/src', '')

export const docComments = (): Example[] =>
  matchesIn(
    packages().flatMap((folder) => filesIn(join(folder, 'src'), '.ts')),
    /@example\n([^]*?)\*\//g,
  ).map((example) => ({
    ...example,
    code: example.code.replace(/^ *\* ?/gm, '').replace(/^(?=\[)/gm, ';'),
    entry: entryOf(dirname(example.file)),
  }))

/** The cookbook is left out: its programs need other packages, and have a check of their own. */
export const docBlocks = (language = 'ts'): Example[] =>
  matchesIn(
    [
      'README.md',
      ...filesIn('docs', '.md'),
      ...packages().map((folder) => join(folder, 'README.md')),
    ].filter((file) => existsSync(file) && !file.startsWith('docs/cookbook')),
    new RegExp('```' + language + '\n([^]*?)```', 'g'),
  )

/** CommonJS in which each statement that ends in `// => expected` calls `expect`. */
export const compiled = (code: string): string => {
  // swc counts in bytes, from a start of its own, which the empty statement marks.
  const bytes = Buffer.from(`;${code}`)
  const [origin, ...body] = parseSync(bytes.toString(), { syntax: 'typescript' }).body
  const textOf = (start: number, end = Infinity): string =>
    bytes.subarray(start - origin.span.start, end - origin.span.start).toString()
  const statements = body.map(({ span }) => {
    // A statement takes in the semicolon that guards the next one's bracket, and the comment before it.
    const [, text, tail = ''] =
      /^([^]*?)(\s*\/\/ => .*\s*(?:\/\/.*\s*)*)?;?$/.exec(textOf(span.start, span.end)) ?? []
    const [, expected] = /^\s*\/\/ => (.*)/.exec(tail || textOf(span.end)) ?? []
    return expected === undefined ? text : `expect(${text}).toEqual(${expected}\n)`
  })
  return transformSync(statements.join('\n;'), {
    swcrc: false,
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  }).code
}
