import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/linalg/complex'
import * as Exact from '@exact-ts/linalg/exact'
import * as R from '@exact-ts/linalg/real'
import fc from 'fast-check'
import { fault, forAll, value } from '../../tooling/test/support.js'
import { FAMILIES } from './families.js'

const MODES =
  `halfEven floor ceil trunc expand halfCeil halfFloor halfExpand halfTrunc halfOdd zeroFiveUp`.split(
    ' ',
  )
const WIDE = B.context({ precision: 4000 })
const n = B.fromNumber
const twoTo = (k) => B.ldexp(B.one, k, WIDE)
const inMode = (rounding) => B.context({ ...B.binary64, rounding })
const of = (rows) => value(R.fromRows(rows.map((row) => row.map((x) => (x._tag ? x : n(x))))))
const fraction = (x) => value(B.toFraction(x))
const exact = R.map(fraction)
const flat = (x) => (Array.isArray(x) ? x : x.rows === undefined ? [x] : R.toColumns(x).flat())
const floats = (x) => flat(x).flatMap((z) => (z.re ? [z.re, z.im] : [z]))

/** The values and the flags are those of rounding each fraction in turn, tracked or not. */
const roundsAs = (call, fractions, context) => {
  const expected = B.track(context, (c) => flat(fractions).map((x) => B.fromFraction(x, c)))
  expect(B.track(context, (c) => floats(value(call(c))))).toEqual(expected)
  expect(floats(value(call(context)))).toEqual(expected.value)
}

/** The real matrix of fractions that acts as a complex one does. */
const embedded = (m) =>
  R.makeBy(2 * m.rows, 2 * m.columns, (i, j) => {
    const { re, im } = m.entries[(i >> 1) * m.columns + (j >> 1)]
    return fraction(i % 2 === j % 2 ? re : i % 2 ? im : B.negate(im))
  })
const evenColumns = (m) =>
  R.toColumns(m)
    .filter((_, j) => j % 2 === 0)
    .flat()

/** By expansion along the first row. */
const complexDeterminant = (rows) =>
  rows.length === 0
    ? [F.one, F.zero]
    : rows[0].reduce(
        ([re, im], z, j) => {
          const [a, b] = floats(j % 2 ? Z.negate(z) : z).map(fraction)
          const [c, d] = complexDeterminant(rows.slice(1).map((row) => row.toSpliced(j, 1)))
          return [
            F.add(re, F.sub(F.mul(a, c), F.mul(b, d))),
            F.add(im, F.add(F.mul(a, d), F.mul(b, c))),
          ]
        },
        [F.zero, F.zero],
      )

describe.each(Object.entries(FAMILIES).map((family, k) => [...family, k]))(
  'a %s matrix',
  (_, [size, entry], k) => {
    const m = R.makeBy(size, size, (i, j) => n(entry(i, j)))
    const b = R.makeBy(size, 2, (i, j) => n(j === 0 ? 1 / (i + 1) : entry(i, 1)))
    const context = inMode(MODES[k % MODES.length])

    test('has its solutions, inverse, determinant and powers correctly rounded', () => {
      const x = value(Exact.solve(exact(m), exact(b)))
      for (const solve of [R.solve, R.qrSolve]) roundsAs((c) => solve(m, b, c), x, context)
      roundsAs((c) => R.solve(m, b, c), x, B.context({ precision: 300 }))
      roundsAs((c) => R.inverse(m, c), value(Exact.inverse(exact(m))), context)
      roundsAs((c) => R.determinant(m, c), value(Exact.determinant(exact(m))), context)
      for (const power of [-2, 3])
        roundsAs((c) => R.pow(m, power, c), value(Exact.pow(exact(m), power)), context)
    })

    test('has its least squares and triangular solutions correctly rounded', () => {
      const tall = value(R.slice(m, { columns: [0, size - 1] }))
      roundsAs(
        (c) => R.qrSolve(tall, b, c),
        value(Exact.leastSquares(exact(tall), exact(b))),
        context,
      )
      const lower = R.map(m, (x, i, j) => (i < j ? B.zero : i === j && B.isZero(x) ? B.one : x))
      for (const [solve, t] of [
        [R.solveLower, lower],
        [R.solveUpper, R.transpose(lower)],
      ])
        roundsAs((c) => solve(t, b, c), value(Exact.solve(exact(t), exact(b))), context)
    })

    test('is solved with complex entries too', () => {
      const z = C.makeBy(3, 3, (i, j) =>
        Z.make(n(entry(i, j)), n((entry(i, j) * ((i + 2 * j + 1) % 3)) / 3)),
      )
      roundsAs((c) => C.inverse(z, c), evenColumns(value(Exact.inverse(embedded(z)))), context)
      roundsAs((c) => C.determinant(z, c), complexDeterminant(C.toRows(z)), context)
      roundsAs((c) => C.pow(z, -2, c), evenColumns(value(Exact.pow(embedded(z), -2))), context)
      const [tall, side] = [
        [0, 2],
        [2, 3],
      ].map((columns) => value(C.slice(z, { columns })))
      roundsAs(
        (c) => C.qrSolve(tall, side, c),
        evenColumns(value(Exact.leastSquares(embedded(tall), embedded(side)))),
        context,
      )
    })

    test('has the logarithm of its determinant correctly rounded', () => {
      const determinant = value(Exact.determinant(exact(m)))
      const log = B.log(B.fromFraction(F.abs(determinant), WIDE), context)
      expect(value(R.logDeterminant(m, context))).toEqual({ sign: F.compare(determinant, 0n), log })
      const z = C.makeBy(3, 3, (i, j) => Z.make(n(entry(i, j)), n(entry(j, i) / (j + 3))))
      const parts = complexDeterminant(C.toRows(z)).map((x) => B.fromFraction(x, WIDE))
      expect(value(C.logDeterminant(z, context))).toEqual(Z.log(Z.make(...parts), context))
    })
  },
)

test('matrices rich in zeros and ties are correctly rounded in every mode', () => {
  const entry = fc.constantFrom(
    0,
    0,
    1,
    -1,
    2,
    3,
    5,
    1 + 2 ** -11,
    2 ** -11,
    2 ** -70,
    2 ** -900,
    2 ** 40,
  )
  const entries = fc.array(entry, { minLength: 20, maxLength: 20 })
  forAll(
    entries,
    fc.constantFrom(...MODES),
    fc.integer({ min: 1, max: 4 }),
    (xs, rounding, size) => {
      const context = B.context({ ...B.binary16, rounding })
      const m = R.makeBy(size, size, (i, j) => n(xs[4 * i + j]))
      const b = xs.slice(16, 16 + size).map((x) => n(x))
      roundsAs((c) => R.determinant(m, c), value(Exact.determinant(exact(m))), context)
      const x = Exact.solve(exact(m), b.map(fraction))
      if (x._tag === 'Left' || R.solve(m, b, context)._tag === 'Left')
        expect(fault(R.solve(m, b, context))).toBe('Singular')
      else roundsAs((c) => R.solve(m, b, c), x.right, context)
    },
  )
})

test('the growth matrix of size 110 is solved to the last place', () => {
  const m = R.makeBy(110, 110, (i, j) => n(i === j || j === 109 ? 1 : i > j ? -1 : 0))
  const b = Array.from({ length: 110 }, (_, i) => n(1 / (i + 1)))
  roundsAs((c) => R.solve(m, b, c), value(Exact.solve(exact(m), b.map(fraction))), B.binary64)
})

test('a positive definite and a Hermitian system are correctly rounded', () => {
  const [size, entry] = FAMILIES.Hilbert
  const [m, b] = [R.makeBy(size, size, (i, j) => n(entry(i, j))), R.ones(size, 1)]
  roundsAs((c) => R.choleskySolve(m, b, c), value(Exact.solve(exact(m), exact(b))), inMode('ceil'))
  const z = C.makeBy(5, 5, (i, j) => Z.make(n(entry(i, j)), n((i - j) / 7)))
  roundsAs((c) => C.inverse(z, c), evenColumns(value(Exact.inverse(embedded(z)))), B.binary64)
  roundsAs((c) => C.determinant(z, c), complexDeterminant(C.toRows(z)), B.binary64)
})

test('scaling does not make a matrix singular, nor save one that is', () => {
  const scaled = (rows) => R.map(of(rows), (x, i, j) => B.ldexp(x, 300 * i - 500 * j, WIDE))
  const near = (gap) => [
    [1, 1, 0],
    [1, 1 + gap, 0],
    [0, 1, 1],
  ]
  const weighted = of([
    [1e200, 1e200],
    [1, 2],
    [1, 3],
  ])
  expect(
    [
      R.inverse(scaled(near(2 ** -45)), B.binary64),
      R.qrSolve(
        of([
          [1e20, 1e20],
          [1, 2],
        ]),
        R.ones(2, 1),
        B.binary64,
      ),
      R.qrSolve(weighted, R.ones(3, 1), B.binary64),
      R.inverse(scaled(near(2 ** -52)), B.binary64),
      R.pow(scaled(near(2 ** -52)), -2, B.binary64),
      R.inverse(
        scaled([
          [0.1, 0.2, 0.3],
          [0.4, 0.5, 0.6],
          [0.7, 0.8, 0.9],
        ]),
        B.binary64,
      ),
      R.qrSolve(
        scaled([
          [0.1, 0.3],
          [0.2, 0.6],
          [0.3, 0.9],
        ]),
        R.ones(3, 1),
        B.binary64,
      ),
    ].map(fault),
  ).toEqual([...Array(3).fill('Right'), ...Array(4).fill('Singular')])
})

test('a singular matrix has the determinant 0, and no finite logarithm or condition number', () => {
  const m = R.makeBy(30, 30, (i, j) =>
    n(((i * i * 31 + 7) % 101) * (j + 1) + ((j * j * j) % 17) * i),
  )
  expect(B.track(inMode('floor'), (c) => value(R.determinant(m, c)))).toMatchObject({
    value: B.zero,
    flags: { inexact: false },
  })
  expect(value(R.logDeterminant(m, B.binary64))).toEqual({ sign: 0, log: B.negativeInfinity })
  expect(value(R.conditionNumber(m, B.binary64))).toEqual(B.infinity)
})

test('the condition number of [[1, 1], [0, 1]] is (3 + √5) / 2', () =>
  expect(
    value(
      R.conditionNumber(
        of([
          [1, 1],
          [0, 1],
        ]),
        B.binary64,
      ),
    ),
  ).toEqual(B.div(B.add(B.sqrt(n(5), WIDE), n(3), WIDE), n(2), B.binary64)))

describe('vast exponents', () => {
  const floor = B.context({ precision: 53, rounding: 'floor' })
  const tiny = twoTo(-1e11)
  const belowOne = n(1 - 2 ** -53)

  test('a hair from 1 is told from 1, for any number of scales', () => {
    const m = R.makeBy(12, 12, (i, j) => (i === j ? B.one : twoTo(-1e9 - 7919 * (i * 12 + j) ** 2)))
    expect(value(R.solve(m, R.ones(12, 1).entries, floor))).toEqual(Array(12).fill(belowOne))
    expect(value(R.determinant(m, floor))).toEqual(belowOne)
  })

  test('a dense matrix of scattered exponents has its inverse, which transposes with it', () => {
    const m = R.makeBy(10, 10, (i, j) =>
      B.ldexp(n(FAMILIES.scattered[1](i, j)), ((i * 97 + j * 13 + 7) ** 4 % 1000003) * 1000, WIDE),
    )
    expect(R.transpose(value(R.inverse(R.transpose(m), floor)))).toEqual(value(R.inverse(m, floor)))
    const repeated = R.map(m, (_, i, j) => m.entries[(i % 9) * 10 + j])
    expect([R.rank(repeated), R.determinant(repeated, floor)].map(value)).toEqual([9, B.zero])
  })

  test('a hair behind a cancellation is found', () => {
    // x = (1/3, 1 - tiny/3), and the determinant is -tiny².
    expect(
      value(
        R.solve(
          of([
            [3, 0],
            [tiny, 1],
          ]),
          [B.one, B.one],
          floor,
        ),
      )[1],
    ).toEqual(belowOne)
    const hidden = of([
      [3, 0, 0],
      [0, 3, 0],
      [-3, tiny, 1],
    ])
    expect(value(R.solveLower(hidden, [B.one, B.one, B.zero], floor))[2]).toEqual(belowOne)
    const m = of([
      [3, 1, 0],
      [3, 1, tiny],
      [0, tiny, 5],
    ])
    expect(value(R.determinant(m, floor))).toEqual(B.mul(n(-3), twoTo(-2e11), floor))
  })

  test('the logarithm of a determinant next to 1 keeps its digits', () =>
    expect(
      value(
        R.logDeterminant(
          of([
            [1, tiny],
            [tiny, 1],
          ]),
          B.context({ precision: 53 }),
        ),
      ).log,
    ).toEqual(B.negate(twoTo(-2e11))))

  test('a long power is settled without its exact digits', () => {
    const chain = of([
      [0.5, 0.5],
      [0.25, 0.75],
    ])
    expect(value(R.pow(chain, 1e15, B.binary64)).entries).toEqual(
      [1 / 3, 2 / 3, 1 / 3, 2 / 3].map((x) => n(x)),
    )
    expect(
      value(
        R.pow(
          of([
            [1, 3],
            [0, 1],
          ]),
          -1e15,
          B.binary64,
        ),
      ),
    ).toEqual(
      of([
        [1, -3e15],
        [0, 1],
      ]),
    )
    expect(value(R.pow(of([[1e300]]), 1e15, B.binary64))).toEqual(of([[Infinity]]))
  })
})

test('a NaN is placed in the matrix or in the right-hand side', () => {
  expect(R.solve(of([[NaN]]), [B.one], B.binary64).left.message).toMatch(/column 0 is NaN/)
  expect(R.solve(of([[1]]), [B.nan], B.binary64).left.message).toMatch(/right-hand side is NaN/)
})
