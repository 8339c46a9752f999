import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/linalg/complex'
import * as Exact from '@exact-ts/linalg/exact'
import * as R from '@exact-ts/linalg/real'
import { fault, randomBits, value } from '../../tooling/test/support.js'

const WIDE = B.context({ precision: 1200 })
const next = randomBits()
const random = () => (Number(next(20)) - 786432) / 2 ** 18
const n = B.fromNumber

const toComplex = (m) => C.map(m, (x) => (x.re ? x : Z.fromReal(x)))
const times = (...ms) => ms.map(toComplex).reduce((a, b) => value(C.mul(a, b, WIDE)))
const star = (m) => C.conjugateTranspose(toComplex(m))
const size = (m) => C.normFrobenius(toComplex(m), WIDE)
const diagonal = (values, rows, columns) =>
  C.makeBy(rows, columns, (i, j) => (i === j ? values[i] : B.zero))
const isBanded = (m, below) =>
  C.toRows(toComplex(m)).every((row, i) => row.every((x, j) => i - j <= below || Z.isZero(x)))

const SHAPES = {
  random: [7, 7, random],
  tall: [8, 3, random],
  wide: [3, 6, random],
  single: [1, 1, random],
  empty: [0, 0, random],
  'no columns': [2, 0, random],
  zero: [3, 3, () => 0],
  Hilbert: [8, 8, (i, j) => 1 / (i + j + 1)],
  Wilkinson: [11, 11, (i, j) => (i === j ? Math.abs(5 - i) : Number(Math.abs(i - j) === 1))],
  Jordan: [5, 5, (i, j) => (i === j ? 2 : Number(i === j + 1))],
  nilpotent: [4, 4, (i, j) => Number(j === i + 1)],
  cyclic: [6, 6, (i, j) => Number((i + 1) % 6 === j)],
  'rank 2': [6, 6, (i, j) => i + 2 * j],
  'badly scaled': [5, 5, (i, j) => random() * 2 ** (90 * (i - j))],
}

describe.each([
  ['real', R, (x) => n(x)],
  ['complex', C, (x, i, j) => Z.make(n(x), n(i === j ? 0 : x * ((i + 2 * j) % 3)))],
])('%s', (_, L, entryOf) => {
  describe.each([24, 200])('at %d bits', (precision) => {
    const context = B.context({ precision })
    const isClose = (a, b, scale) =>
      expect(
        B.lte(
          size(value(C.sub(toComplex(a), toComplex(b), WIDE))),
          B.ldexp(scale, 4 - precision, WIDE),
        ),
      ).toBe(true)
    const isOrthonormal = (q) => isClose(times(star(q), q), C.identity(q.columns), B.one)

    // Each shape has one precision with real entries, and the other with complex ones.
    const turn = Number((L === R) === (precision === 24))
    test.each(Object.entries(SHAPES).filter((_, k) => k % 2 === turn))(
      'the factorizations of a %s matrix have small residuals',
      (_, [rows, columns, entry]) => {
        const m = L.makeBy(rows, columns, (i, j) => entryOf(entry(i, j), i, j))
        const { lower, upper, permutation } = value(L.lu(m, context))
        isClose(
          times(lower, upper),
          L.makeBy(rows, columns, (i, j) => L.toRows(m)[permutation[i]][j]),
          size(m),
        )
        for (const { q, r } of [L.qr, L.qrReduced].map((f) => value(f(m, context)))) {
          isClose(times(q, r), m, size(m))
          isOrthonormal(q)
          expect(isBanded(r, 0)).toBe(true)
        }
        for (const { u, values, v } of [L.svd, L.svdReduced].map((f) => value(f(m, context)))) {
          isClose(times(u, diagonal(values, u.columns, v.columns), star(v)), m, size(m))
          ;[u, v].forEach(isOrthonormal)
          expect(value(L.singularValues(m, context))).toEqual(
            values.map(B.abs).sort(B.compare).reverse(),
          )
        }
        if (rows !== columns) return

        const [{ q, h }, schur, { values, left, right }] = [L.hessenberg, L.schur, L.eig].map((f) =>
          value(f(m, context)),
        )
        isClose(times(q, h, star(q)), m, size(m))
        isClose(times(schur.q, schur.t, star(schur.q)), m, size(m))
        expect([isBanded(h, 1), isBanded(schur.t, 0)]).toEqual([true, true])
        isClose(times(m, right), times(right, diagonal(values, rows, rows)), size(m))
        isClose(times(left, m), times(diagonal(values, rows, rows), left), size(m))
        expect([left, right].map((vectors) => Math.round(B.toNumber(size(vectors)) ** 2))).toEqual([
          rows,
          rows,
        ])

        const hermitian = value(L.add(m, L.conjugateTranspose(m), WIDE))
        const eigen = value(L.eigh(hermitian, context))
        isClose(
          times(eigen.vectors, diagonal(eigen.values, rows, rows), star(eigen.vectors)),
          hermitian,
          size(hermitian),
        )
        ;[q, schur.q, eigen.vectors].forEach(isOrthonormal)
        expect(eigen.values).toEqual(eigen.values.toSorted(B.compare))
      },
    )

    test('every solver finds a known solution, for one side or many', () => {
      const make = (rows, columns) =>
        L.makeBy(rows, columns, (i, j) => entryOf(random() + 4 * (i === j), i, j))
      const [square, tall, x] = [make(6, 6), make(9, 6), make(6, 2)]
      const definite = value(L.mul(L.conjugateTranspose(tall), tall, WIDE))
      const lower = value(L.cholesky(definite, context))
      isClose(times(lower, star(lower)), definite, size(definite))
      for (const [solve, m] of [
        [L.solve, square],
        [L.qrSolve, tall],
        [L.choleskySolve, definite],
        [L.solveLower, lower],
        [L.solveUpper, L.transpose(lower)],
      ]) {
        const b = value(L.mul(m, x, WIDE))
        const found = value(solve(m, b, context))
        isClose(found, x, size(x))
        expect(value(solve(m, L.toColumns(b)[0], context))).toEqual(L.toColumns(found)[0])
      }
      isClose(times(value(L.pow(square, -2, context)), square, square), L.identity(6), n(64))
    })
  })

  test('errors', () => {
    const of = (rows) => value(L.fromNumbers(rows))
    const dependent = of([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ])
    expect(
      [
        L.inverse(dependent, B.binary64),
        L.inverse(
          of([
            [0.1, 0.2],
            [0.3, 0.1 * 6],
          ]),
          B.binary64,
        ),
        L.qrSolve(dependent, L.ones(3, 1), B.binary64),
        L.solveLower(of([[0]]), L.ones(1, 1), B.binary64),
        L.cholesky(
          of([
            [1, 2],
            [2, 1],
          ]),
          B.binary64,
        ),
        L.cholesky(
          of([
            [1, 1],
            [1, 1],
          ]),
          B.binary64,
        ),
        L.eigh(dependent, B.binary64),
        L.svd(of([[NaN]]), B.binary64),
        L.solve(of([[1]]), of([[Infinity]]), B.binary64),
        L.solveUpper(dependent, L.ones(3, 1), B.binary64),
        L.eig(L.ones(2, 3), B.binary64),
        L.qrSolve(L.ones(2, 3), L.ones(2, 1), B.binary64),
        L.inverse(
          of([
            [1e-200, 1],
            [1, 3e200],
          ]),
          B.binary64,
        ),
      ].map(fault),
    ).toEqual([
      ...Array(4).fill('Singular'),
      ...Array(2).fill('NotPositiveDefinite'),
      ...Array(4).fill('OutOfDomain'),
      'ShapeMismatch',
      'ShapeMismatch',
      'Right',
    ])
  })
})

test('the inverse, determinant and least squares of Hilbert matrices are the exact ones', () => {
  const context = B.context({ precision: 100 })
  const hilbert = (rows, columns) =>
    Exact.makeBy(rows, columns, (i, j) => F.unsafeMake(1, i + j + 1))
  const near = (x) => B.toPrecision(x._tag ? x : B.fromFraction(x, context), 24, 'halfEven')
  const floats = R.map((x) => B.fromFraction(x, WIDE))
  expect(value(R.inverse(floats(hilbert(8, 8)), context)).entries.map(near)).toEqual(
    value(Exact.inverse(hilbert(8, 8))).entries.map(near),
  )
  expect(near(value(R.determinant(floats(hilbert(8, 8)), context)))).toBe(
    near(value(Exact.determinant(hilbert(8, 8)))),
  )
  expect(value(R.qrSolve(floats(hilbert(9, 4)), R.ones(9, 1), context)).entries.map(near)).toEqual(
    value(Exact.leastSquares(hilbert(9, 4), Exact.ones(9, 1))).entries.map(near),
  )
  expect(fault(R.inverse(floats(hilbert(16, 16)), B.binary64))).toBe('Singular')
})

test('norms and printing', () => {
  const m = value(
    R.fromNumbers([
      [3, 0],
      [-4, 0.5],
    ]),
  )
  expect(
    [R.normOne, R.normInfinity, R.normFrobenius].map((norm) => B.toNumber(norm(m, B.binary64))),
  ).toEqual([7, 4.5, Math.sqrt(25.25)])
  expect([
    B.toNumber(value(R.normTwo(R.ones(2, 2), B.binary64))),
    R.toString(m, B.binary64),
  ]).toEqual([2, ' 3    0\n-4  0.5'])
})

test('a large entry elsewhere does not hide asymmetry from Cholesky', () => {
  const solve = (mirror) =>
    R.choleskySolve(
      R.makeBy(3, 3, (i, j) =>
        n(
          [
            [1e40, 0, 0],
            [0, 2, 1],
            [0, mirror, 2],
          ][i][j],
        ),
      ),
      [0, 3, 3].map((x) => n(x)),
      B.binary64,
    )
  expect(fault(solve(0))).toBe('OutOfDomain')
  expect(value(solve(1)).map(B.toNumber)).toEqual([0, 1, 1])
})
