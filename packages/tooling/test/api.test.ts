import { join } from 'node:path'
import { fromBaseline, toBaseline } from '../src/api/baseline.js'
import { breaksBetween } from '../src/api/breaks.js'
import { load } from '../src/api/declarations.js'
import { gapsIn } from '../src/api/manual/gaps.js'
import { reportOf } from '../src/api/report.js'

const PRELUDE = `import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
interface Dual<A, B, R> { (b: B): (subject: A) => R; (subject: A, b: B): R }
export {};`

// In a row, «old→new» is the change. The compiler is the oracle: the row's program must compile
// against the old declarations, and against the new ones just if the change is harmless.
const BREAKING = {
  'a changed alias': [
    'type Binary = Dual<bigint, «bigint | number→bigint», bigint>; export const add: Binary',
    'L.add(1n, 1)',
    'add: parameter b',
  ],
  'a removed export': ['export const «one→two»: 1', 'L.one', 'one: the export is gone'],
  'a removed type': ['export type «A→B» = 1', 'let a: L.A', 'A: the export is gone'],
  'a value left as a type': [
    'declare const a: 1; export «→type» { a }',
    'L.a',
    'the value is gone',
  ],
  'a narrowed parameter': [
    'export function f(x: «Iterable→Array»<1>): void',
    'L.f(new Set<1>())',
    'parameter x',
  ],
  'a narrowed parameter of a method': [
    'export const o: { f(x: «1 | 2→1»): void }',
    'L.o.f(2)',
    '2 does not fit 1',
  ],
  'a further argument': ['export function f(x: 1«→, y: 1»): void', 'L.f(1)', 'count of arguments'],
  'a dropped argument': [
    'export function f(x: 1«, y: 1→»): void',
    'L.f(1, 1)',
    'count of arguments',
  ],
  'a widened result': [
    'export function f(): Either<«1→number», 1>',
    'const x: Either<1, 1> = L.f()',
    'result',
  ],
  'a widened field': [
    "export interface O { readonly places?: «number→number | 'currency'» }",
    '(o: L.O): number => o.places ?? 0',
    'field places',
  ],
  'a field made optional': ['export function f(): { a«→?»: 1 }', 'const x: 1 = L.f().a', 'field a'],
  'a removed option': [
    'export function f(o: { a?: 1«, b?: 1→» }): void',
    'L.f({ a: 1, b: 1 })',
    'field b is gone',
  ],
  'a required option': [
    'export function f(o: { a: 1«→, b: 1» }): void',
    'L.f({ a: 1 })',
    'field b is required',
  ],
  'a new member of a union': [
    "export type E = { _tag: 'A' } | { _tag: 'B' }«→ | { _tag: 'C' }»",
    "(e: L.E): 'A' | 'B' => e._tag",
    '"C"',
  ],
  'a new member by way of a constant': [
    "declare const all: readonly ['a'«→, 'b'»]; export type M = (typeof all)[number]",
    "(m: L.M): 'a' => m",
    '"b"',
  ],
  'a lost member of a union': ["export type M = 'a'« | 'b'→»", "const m: L.M = 'b'", '"b"'],
  'a lost overload': [
    'export const f: { «(b: 1): 1;→» (a: 1, b: 1): 1 }',
    'L.f(1)',
    'count of arguments',
  ],
  'an overload that shadows': [
    'export const f: { «→(a: number): 2;» (a: number): 1 }',
    'const x: 1 = L.f(1)',
    'result',
  ],
  'another last overload': [
    'export const f: { (a: 1): 1; «→(a: 2): 2» }',
    'const x: ReturnType<typeof L.f> = 1',
    'last overload',
  ],
  'swapped type parameters in an overload': [
    'export const f: { (): 1; <A, B>(a: A, b: B): «A→B» }',
    "const x: number = L.f(1, '')",
    'result',
  ],
  'a narrowed constraint': [
    'export function f<N extends «1 | 2→1»>(n: N): N',
    'L.f(2)',
    'type parameter',
  ],
  'a further type parameter': [
    'export interface T<A«→, B»> { a: A }',
    'let t: L.T<1>',
    'type parameters',
  ],
  'a changed default': [
    'export interface T<A = «1→2»> { a: A }',
    'const t: L.T = { a: 1 }',
    'type parameter',
  ],
  'a changed branch': [
    'type K<N> = N extends 1 ? «1→2» : 3; export function f<N>(n: N): K<N>',
    'const x: 1 = L.f(1 as const)',
    'result',
  ],
  'a literal made an interface': [
    'interface I { a: 1 } export const o: «{ a: 1 }→I»',
    'const r: Record<string, 1> = L.o',
    'Record',
  ],
  'a changed mapped type': [
    'export function f<N extends string>(n: N): { [K in N]: «1→2» }',
    "const x: 1 = L.f('a').a",
    'result',
  ],
  'a lost guard': [
    'export function is(x: unknown): «x is 1→boolean»',
    '(x: unknown): 1 => (L.is(x) ? x : 1)',
    'no guard',
  ],
  'more kinds given to a callback': [
    'export function f(g: (x: «1→1 | 2») => void): void',
    'L.f((x: 1) => {})',
    'parameter x',
  ],
  'a narrowed instance': [
    'export const eq: Eq<«1 | 2→1»>',
    'L.eq.equals(2, 2)',
    '2 does not fit 1',
  ],
  'a changed record of names': [
    'export const r: Record<string, «1→2»>',
    'const x: 1 = L.r.a',
    'index',
  ],
  'a change deep in a recursive type': [
    'export type J = «1→2» | { [key: string]: J }',
    'const j: L.J = { a: 1 }',
    'does not fit',
  ],
}

const HARMLESS = {
  'a new export': ['export const a: 1«→; export const b: 2»', 'L.a'],
  'an exported type with overloads': ['export type B = Dual<1, 1, 1>', '(f: L.B) => f(1)(1)'],
  'a renamed alias': ['type «A→B» = Dual<1, 1, 1>; export const f: «A→B»', 'L.f(1)(1)'],
  'a widened parameter': [
    'export function f<A>(x: «ReadonlyArray→Iterable»<A>): A',
    'const x: 1 = L.f<1>([1])',
  ],
  'a narrowed result': [
    'export function f(): Either<«1 | 2→1», 1>',
    'const x: Either<1 | 2, 1> = L.f()',
  ],
  'a widened instance': ['export const eq: Eq<«1→1 | 2»>', 'L.eq.equals(1, 1)'],
  'a new option': ['export interface O { a?: 1«→; b?: 1» }', 'const o: L.O = { a: 1 }'],
  'a new field of a result': [
    'export function f<A>(a: A): Iterable<{ a: A«→; b: 1» }>',
    'const x: Iterable<{ a: number }> = L.f(1)',
  ],
  'a new field of a branded record': [
    "export interface F { __brand: 'F'«→; b: 1» }",
    '(f: L.F) => f.__brand',
  ],
  'a new overload': ['export const f: { «→(a: 2): 2;» (a: 1): 1 }', 'const x: 1 = L.f(1)'],
  'a type parameter with a default': [
    'export interface O«→<P = number>» { a?: «number→P» }',
    'const o: L.O = { a: 1 }',
  ],
  'a function made generic': [
    'export function f«→<N extends number>»(n: «number→N»): «number→N»',
    'const x: number = L.f(1)',
  ],
  'more arguments for a callback': [
    'export function f(g: (x: 1«→, i: 2») => void): void',
    'L.f((x) => x)',
  ],
  'a renamed type parameter': [
    'type K<«N→M»> = «N→M» extends 1 ? «N→M» : 3; export function f<N>(n: N): K<N>',
    'const x: 1 = L.f(1 as const)',
  ],
}

const rows = Object.entries({ ...BREAKING, ...HARMLESS })
const folderOf = (name) => join(process.cwd(), 'packages/tooling/test', name)
const build = (name, files) => ({
  folder: folderOf(name),
  subpaths: Object.keys(files).flatMap((path) => /^(.*)\/index\.d\.ts$/.exec(path)?.[1] ?? []),
  files: new Map(Object.entries(files)),
})

const CHANGE = /«(.*?)→(.*?)»/g

const side = (name, pick) => {
  const declarations = rows.map(([, [text]], i) => [
    `${i}/index.d.ts`,
    PRELUDE + text.replace(CHANGE, pick),
  ])
  const programs = rows.map(([, [, use]], i) => [
    `${i}/index.d.ts`,
    `import '../${i}.js'`,
    `${i}.ts`,
    `import type { Either } from 'fp-ts/lib/Either.js'; import * as L from '../${name}/${i}/index.js'; ${use}`,
  ])
  return [
    build(name, Object.fromEntries(declarations)),
    build(
      `${name}-user`,
      Object.fromEntries(programs.flatMap((each) => [each.slice(0, 2), each.slice(2)])),
    ),
  ]
}

describe('against the last release', () => {
  const [released, oldUser] = side('old', '$1')
  const [current, newUser] = side('new', '$2')
  const program = load(released, current, oldUser, newUser)
  const breaks = breaksBetween(program, released, current)
  const outcome = (name) => {
    const i = rows.findIndex(([title]) => title === name)
    const compiles = [oldUser, newUser].map(
      ({ folder }) =>
        program.getSemanticDiagnostics(program.getSourceFile(join(folder, `${i}.ts`))).length === 0,
    )
    return { compiles, breaks: breaks.filter((line) => line.startsWith(`${i}: `)) }
  }

  test.each(Object.entries(BREAKING))('%s is a break', (name, [, , words]) => {
    expect(outcome(name)).toEqual({
      compiles: [true, false],
      breaks: [expect.stringContaining(words)],
    })
  })

  test.each(Object.keys(HARMLESS))('%s is none', (name) => {
    expect(outcome(name)).toEqual({ compiles: [true, true], breaks: [] })
  })

  test('a removed entry point is a break', () => {
    const [before, after] = [
      { ...released, subpaths: ['0'] },
      { ...current, subpaths: [] },
    ]
    expect(breaksBetween(program, before, after)).toEqual(['0: the entry point is gone'])
  })
})

describe('when files move between packages', () => {
  const SHAPE = '/** A shape. */ export interface Shape { readonly sides: number }'
  const before = build('before', {
    'a/index.d.ts': "export * from './shape.js'",
    'a/shape.d.ts': `${SHAPE} export const square: Shape`,
  })
  const after = build('after', {
    'a/index.d.ts':
      "export type { Shape } from '../b/moved.js'; export const square: import('../b/moved.js').Shape",
    'b/moved.d.ts': SHAPE,
  })
  const careless = build('careless', {
    'a/index.d.ts':
      'type Inner = 1; type Outer = [Inner]; export const x: Outer; export type Bare = 2; export {}',
  })
  const dangling = build('dangling', { 'a/index.d.ts': "export * from './lost.js'" })
  const released = fromBaseline(toBaseline(before), folderOf('baseline'))
  const program = load(released, before, after, careless, dangling)

  test('nothing breaks, and the report stays', () => {
    expect(breaksBetween(program, released, after)).toEqual([])
    const text = 'Shape = interface Shape { readonly sides: number; }\nsquare = Shape\n'
    for (const each of [before, after])
      expect(reportOf(program, each, 'a')).toEqual({ text, faults: [] })
  })

  test('a type that is left unexported or undescribed is a fault, and is reported all the same', () => {
    const { text, faults } = reportOf(program, careless, 'a')
    expect(text).toContain('(Inner) = type Inner = 1;')
    expect(faults).toEqual([
      'a: Outer is named by a signature, but not exported',
      'a: Inner is named by a signature, but not exported',
      'a: Bare has no description',
    ])
  })

  test('an import that is left dangling is an error', () => {
    expect(() => breaksBetween(program, dangling, after)).toThrow('lost.js')
  })
})

test('each kind of gap in the reference is found', () => {
  const whole = {
    name: 'f',
    kind: 'function',
    description: 'Does it.',
    examples: ['f(1)'],
    signatures: [{ parameters: [{ name: 'x' }] }],
    errors: { tags: ['TooLarge'] },
  }
  const gaps = (change, subpath = 'parse/json', introduction = 'Text.') =>
    gapsIn({ subpath, introduction, items: [{ ...whole, ...change }] })
  expect([gaps({}), gaps({ examples: [] }, 'float')]).toEqual([[], []])
  expect([
    gaps({ description: '' }),
    gaps({ examples: [] }),
    gaps({ signatures: [{ parameters: [{}] }] }),
    gaps({ errors: { tags: [] } }),
    gaps({}, 'real', ''),
  ]).toEqual(
    [/no description/, /no @example/, /no name/, /names no error/, /no @module/].map((gap) => [
      expect.stringMatching(gap),
    ]),
  )
})
