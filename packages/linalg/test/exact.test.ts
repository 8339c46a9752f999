import * as F from '@exact-ts/fraction'
import * as L from '@exact-ts/linalg/exact'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, upTo, value } from '../../tooling/test/support.js'

const entry = fc.oneof(
  fc.constant(F.zero),
  T.fractionWith({ maxBits: 3 }),
  T.fractionWith({ maxBits: 70 }),
)
const sized = (rows, columns) =>
  fc
    .array(entry, { minLength: rows * columns, maxLength: rows * columns })
    .map((entries) => ({ rows, columns, entries }))
/** A product through a narrow middle is short of rank. */
const anyOf = (rows, columns) =>
  fc.oneof(
    sized(rows, columns),
    fc
      .nat(3)
      .chain((k) => fc.tuple(sized(rows, k), sized(k, columns)))
      .map(([a, b]) => times(a, b)),
  )
const squares = fc.nat(4).chain((n) => anyOf(n, n))
const matrices = fc.tuple(fc.nat(5), fc.nat(5)).chain(([rows, columns]) => anyOf(rows, columns))

const times = (a, b) =>
  L.makeBy(a.rows, b.columns, (i, j) =>
    F.sum(
      upTo(0, a.columns - 1).map((k) =>
        F.mul(a.entries[i * a.columns + k], b.entries[k * b.columns + j]),
      ),
    ),
  )
const laplace = (rows) =>
  rows.length === 0
    ? F.one
    : F.sum(
        rows[0].map((x, j) =>
          F.product([
            x,
            j % 2 ? -1n : 1n,
            laplace(rows.slice(1).map((row) => row.toSpliced(j, 1))),
          ]),
        ),
      )

test('the determinant, inverse, powers and characteristic polynomial agree with cofactors', () =>
  forAll(squares, T.fraction(), (m, x) => {
    const determinant = laplace(L.toRows(m))
    expect(value(L.determinant(m))).toEqual(determinant)
    expect(
      value(L.characteristicPolynomial(m)).reduce((total, c) => F.add(F.mul(total, x), c)),
    ).toEqual(laplace(L.toRows(value(L.sub(L.scale(L.identity(m.rows), x), m)))))
    expect(value(L.pow(m, 3))).toEqual(times(m, times(m, m)))
    if (F.isZero(determinant)) expect(fault(L.inverse(m))).toBe('Singular')
    else expect(times(times(m, m), value(L.pow(m, -2)))).toEqual(L.identity(m.rows))
  }))

test('lu, the echelon form, the null space and least squares, for any shape and rank', () =>
  forAll(matrices, (m) => {
    const { lower, upper, permutation } = L.lu(m)
    expect(L.toRows(times(lower, upper))).toEqual(permutation.map((i) => L.toRows(m)[i]))
    const [rank, kernel, reduced] = [L.rank(m), L.nullSpace(m), L.rref(m)]
    expect([times(m, kernel), times(reduced, kernel)]).toEqual(
      Array(2).fill(L.zeros(m.rows, m.columns - rank)),
    )
    const pivots = L.toRows(reduced)
      .map((row) => row.findIndex((x) => !F.isZero(x)))
      .filter((j) => j >= 0)
    expect(pivots.map((j) => L.toColumns(reduced)[j])).toEqual(
      L.toColumns(L.identity(m.rows)).slice(0, rank),
    )
    expect([pivots, L.rank(kernel), L.rank(L.transpose(m))]).toEqual([
      pivots.toSorted(),
      m.columns - rank,
      rank,
    ])
    const [b, fit] = [L.ones(m.rows, 2), L.leastSquares(m, L.ones(m.rows, 2))]
    if (rank < m.columns) expect(fault(fit)).toBe('Singular')
    else
      expect(times(L.transpose(m), value(L.sub(times(m, value(fit)), b)))).toEqual(
        L.zeros(m.columns, 2),
      )
  }))

test('structure, products and norms', () => {
  const m = value(
    L.fromNumbers([
      [1, -2.5],
      [30, 4],
    ]),
  )
  expect(
    L.toString(value(L.joinBelow(value(L.joinBeside(m, L.diagonal([7n, 8n]))), L.ones(1, 4)))),
  ).toBe(' 1  -5/2  7  0\n30     4  0  8\n 1     1  1  1')
  expect(value(L.slice(m, { rows: [1, 2] })).entries).toEqual(L.toRows(m)[1])
  expect(
    [
      value(L.trace(m)),
      L.normOne(m),
      L.normInfinity(m),
      L.normFrobeniusSquared(m),
      ...value(L.cross([1n, 2n, 3n], [4n, 5n, 6n])),
      ...value(L.mulVector(m, [2n, 2n])),
      ...L.outer([2n], [3n, 4n]).entries,
    ]
      .map(F.toString)
      .join(' '),
  ).toBe('5 31 34 3693/4 -3 6 -3 -3 68 6 8')
})

test('errors', () => {
  const wide = L.ones(2, 3)
  const mismatched = [
    L.fromRows([[1], []]),
    L.add(wide, L.ones(3, 2)),
    L.mul(wide, wide),
    L.determinant(wide),
    L.solve(L.identity(2), [1n]),
    L.slice(wide, { rows: [0, 3] }),
    L.joinBelow(wide, L.ones(1, 1)),
    L.cross([1n], [1n]),
  ]
  expect(mismatched.map(fault)).toEqual(mismatched.map(() => 'ShapeMismatch'))
  expect(
    [
      L.inverse(
        value(
          L.fromNumbers([
            [1, 2, 3],
            [4, 5, 6],
            [7, 8, 9],
          ]),
        ),
      ),
      L.fromNumbers([[NaN]]),
      L.pow(L.ones(2, 2), 1e12),
      L.pow(
        value(
          L.fromNumbers([
            [1, 1],
            [0, 1],
          ]),
        ),
        1e12,
      ),
    ].map(fault),
  ).toEqual(['Singular', 'OutOfDomain', 'TooLarge', 'Right'])
})

test('a matrix that is too large names the count of its entries', () =>
  expect(() => L.zeros(1e6, 1e6)).toThrow(/count of entries .* not .*1000000000000/))
