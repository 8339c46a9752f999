import * as B from '@exact-ts/float'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'

/** A call: the parts of its arguments, and the precision of its result. */
export interface Case {
  readonly name: string
  readonly parts: ReadonlyArray<B.Float>
  readonly precision: number
}

const UNARY =
  'sqrt exp log log10 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh sign reciprocal fromPolar toPolar'.split(
    ' ',
  )
const ARITHMETIC = ['add', 'sub', 'mul', 'div']

type Numbers = ReadonlyArray<number>

const signed = (xs: Numbers): Numbers => xs.flatMap((x) => [x, -x])

const pairs = (xs: Numbers, ys: Numbers): ReadonlyArray<Numbers> =>
  xs.flatMap((x) => ys.map((y) => [x, y]))

const plane = (xs: Numbers): ReadonlyArray<Numbers> => pairs(xs, xs)

const joined = (zs: ReadonlyArray<Numbers>, ws: ReadonlyArray<Numbers>): ReadonlyArray<Numbers> =>
  zs.flatMap((z) => ws.map((w) => [...z, ...w]))

const calls = (
  names: ReadonlyArray<string>,
  rows: ReadonlyArray<Numbers>,
  precision = 53,
): ReadonlyArray<Case> =>
  names.flatMap((name) => rows.map((row) => ({ name, parts: row.map(B.fromNumber), precision })))

const EDGES = [...signed([0, 1, 2, Infinity]), NaN]

/** Zeros, infinities, NaNs, axes and diagonals. */
export const grid = (): ReadonlyArray<Case> => [
  ...calls(UNARY, plane([...EDGES, ...signed([0.5, 0.75, 1.25, 10])])),
  ...calls(['proj'], plane(EDGES)),
  ...calls(ARITHMETIC, joined(plane(EDGES), plane([...signed([0, 3, Infinity]), NaN]))),
  ...calls(
    ['pow'],
    joined(
      plane([...EDGES, 0.5, -0.5]),
      pairs([...EDGES, 0.5, -1.5, 3, -3, 4, -4], [0, -0, 1, -0.5, Infinity, NaN]),
    ),
  ),
]

const SQUARES = [
  [3, 4],
  [-7, 24],
  [-7, -24],
  [-119, 120],
  [0.75, -1],
  [6, 8],
  [1, 3],
  [-28, 96],
]

/** Whole powers, roots that are floats, and parts that are zero, at precisions that hold them or just fail to. */
export const exact = (): ReadonlyArray<Case> =>
  [3, 53].flatMap((precision) => [
    ...calls(['sqrt', 'log10', 'sign', 'reciprocal'], SQUARES, precision),
    ...calls(
      ['pow'],
      [
        ...joined(
          [
            ...SQUARES,
            ...pairs([-4, 16, -64, -9], [0, -0]),
            ...pairs([0, -0], [2, -8, 3]),
            [3, 3],
            [-0.5, 0.5],
          ],
          pairs(signed([0.25, 0.5, 0.75, 1.5, 2.5, 5, 6, 7, 8, 100, 65536, 65538]), [0]),
        ),
        ...joined(
          [
            [0, 1],
            [-0, -1],
            [-1, 0],
            [-1, -0],
          ],
          pairs(signed([1e20, 2 ** 52 + 1, 2 ** 52 + 2, 2 ** 51 + 0.5]), [0, 1]),
        ),
      ],
      precision,
    ),
  ])

const SMALL = 2 ** -40

/** Results a hair from a float, and those where the first terms of a series cancel. */
export const hairs = (tiny: number): ReadonlyArray<Case> => [
  ...calls(UNARY, [
    ...plane([0, SMALL, tiny, -tiny, 3 * tiny, 0.75, 1, -1, 1.25, 10, 40, -300]),
    [(tiny * tiny) / 2, tiny],
    [1.5 * tiny * tiny, 3 * tiny],
  ]),
  ...calls(
    UNARY.filter((name) => !/^(exp|sin|cos|tan)/.test(name)),
    [...pairs([1 / tiny, -3 / tiny], [0, tiny, 1, 1 / tiny, 2 ** 500 / tiny]), [1, 1 / tiny]],
  ),
  ...calls(
    ['pow'],
    joined(
      [...pairs([1, -1, 4, -4, 3], [0, tiny, -SMALL]), [tiny, 1], [-tiny, -2], [1, 1], [3, 4]],
      pairs([0, tiny, 1, 2, 3, -1, -2, 0.5, 1.5, -0.25], [0, tiny, 1]),
    ),
  ),
]

/** Parts of any size up to 2^8, at precisions from 2 to 200. */
export const random = (seed: number, count: number): ReadonlyArray<Case> => {
  const part = T.floatWith({ context: B.ieee(4, 40), finite: true })
  const call = fc.tuple(
    fc.array(part, { minLength: 4, maxLength: 4 }),
    fc.integer({ min: 2, max: 200 }),
  )
  return fc
    .sample(call, { seed, numRuns: count })
    .flatMap(([parts, precision]) => [
      ...UNARY.map((name) => ({ name, parts: parts.slice(0, 2), precision })),
      ...[...ARITHMETIC, 'pow'].map((name) => ({ name, parts, precision })),
    ])
}
