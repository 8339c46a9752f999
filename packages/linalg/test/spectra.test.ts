import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/linalg/complex'
import * as Exact from '@exact-ts/linalg/exact'
import * as R from '@exact-ts/linalg/real'
import { hardFamilies } from '../../tooling/src/oracles/spectra/families.js'
import { fault, randomBits, value } from '../../tooling/test/support.js'

const next = randomBits()
const random = () => (Number(next(50)) - 3 * 2 ** 48) / 2 ** 48
const WIDE = B.context({ precision: 4000 })
const FAMILIES = hardFamilies(4, random)

const real = (rows) => value(R.fromNumbers(rows))
const matrixOf = ([re, im]) =>
  im ? [C, R.map(real(re), (x, i, j) => Z.make(x, B.fromNumber(im[i][j])))] : [R, real(re)]
const exactly = (x) => value(B.toFraction(x))
const numbers = (xs) => xs.map((x) => (x.re ? [x.re, x.im].map(B.toNumber) : B.toNumber(x)))
const twoTo = (k) => B.ldexp(B.one, k, WIDE)

/** The real matrix over fractions; for a complex one, twice the size, with each value twice. */
const embedded = ([re, im]) =>
  R.map(
    real(
      im
        ? [
            ...re.map((row, i) => [...row, ...im[i].map((x) => -x)]),
            ...im.map((row, i) => [...row, ...re[i]]),
          ]
        : re,
    ),
    exactly,
  )

/** From the leading coefficient down. */
const polynomialOf = (m) => [...value(Exact.characteristicPolynomial(m))]

/** The coefficients of f(x + t), times a positive number. */
const shiftedBy = (f, { numerator, denominator }) => {
  const common = f.reduce((most, c) => (c.denominator > most ? c.denominator : most), 1n)
  const g = f.map((c, k) => c.numerator * (common / c.denominator) * denominator ** BigInt(k))
  for (let end = g.length; end > 1; end--)
    for (let k = 1; k < end; k++) g[k] += g[k - 1] * numerator
  return g
}

/** Descartes's rule, which is exact where all the roots are real. */
const rootsAbove = (f, t) =>
  shiftedBy(f, t)
    .filter((c) => c !== 0n)
    .filter((c, k, all) => k > 0 && c < 0n !== all[k - 1] < 0n).length

const rootsAt = (f, t) =>
  shiftedBy(f, t)
    .reverse()
    .findIndex((c) => c !== 0n)

/** Each of the descending values, `copies` times over, is a root of f or has the right one between its neighbours. */
const expectRoots = (f, values, copies, context, image = (x) => x) =>
  values.forEach((x, k) => {
    const [low, high] = (B.isZero(x) ? [x, x] : [B.nextDown(x, context), B.nextUp(x, context)])
      .map(exactly)
      .map(image)
    expect(rootsAbove(f, high)).toBeLessThanOrEqual(copies * k)
    expect(rootsAbove(f, low) + (B.isZero(x) ? rootsAt(f, low) : 0)).toBeGreaterThanOrEqual(
      copies * (k + 1),
    )
  })

const complex = (m) => C.map(m, (x) => (x.re ? x : Z.fromReal(x)))
const times = (a, b) => value(C.mul(complex(a), complex(b), WIDE))
const expectClose = (a, b, scale, { precision }) =>
  expect(
    B.lte(
      C.normFrobenius(value(C.sub(complex(a), complex(b), WIDE)), WIDE),
      B.ldexp(C.normFrobenius(complex(scale), WIDE), 3 - precision, WIDE),
    ),
  ).toBe(true)
const diagonal = (values, rows, columns) =>
  R.makeBy(rows, columns, (i, j) => (i === j ? values[i] : B.zero))
const expectOrthonormal = (q, context) =>
  expectClose(
    times(C.conjugateTranspose(complex(q)), q),
    C.identity(q.columns),
    C.identity(q.columns),
    context,
  )

describe.each(Object.entries(FAMILIES))('%s', (_, entries) => {
  const [L, m] = matrixOf(entries)
  const [whole, copies] = [embedded(entries), entries.length]
  const context = B.binary64

  test('has the singular values of the exact matrix', () => {
    const f = polynomialOf(value(Exact.mul(Exact.transpose(whole), whole)))
    const { u, values, v } = value(L.svd(m, context))
    for (const found of [
      values,
      value(L.singularValues(m, context)),
      [value(L.normTwo(m, context))],
    ])
      expectRoots(f, found, copies, context, (x) => F.mul(x, x))
    expectClose(times(m, v), times(u, diagonal(values, m.rows, m.columns)), m, context)
    for (const q of [u, v]) expectOrthonormal(q, context)
  })

  if (m.rows !== m.columns) return

  test('has eigenvectors on both sides', () => {
    const { values, left, right } = value(L.eig(m, context))
    expectClose(times(m, right), times(right, C.diagonal(values)), m, context)
    expectClose(times(left, m), times(C.diagonal(values), left), m, context)
    for (const vectors of [left, right])
      expect(B.toNumber(C.normFrobenius(vectors, context))).toBeCloseTo(2, 13)
    expect(values.filter(Z.isZero).length * copies).toBe(rootsAt(polynomialOf(whole), F.zero))
  })

  if (!whole.entries.every((x, k) => F.equals(x, Exact.transpose(whole).entries[k]))) return

  test('has the eigenvalues of the exact matrix', () => {
    const { values, vectors } = value(L.eigh(m, context))
    const general = value(L.eig(m, context)).values
    for (const found of [values, general.map(({ re }) => re)])
      expectRoots(polynomialOf(whole), found.toReversed(), copies, context)
    expect(general.every(({ im }) => B.isZero(im))).toBe(true)
    expectClose(times(m, vectors), times(vectors, diagonal(values, m.rows, m.rows)), m, context)
    expectOrthonormal(vectors, context)
  })
})

test('refinement and the QR iteration are each right, on their own sides of the threshold', () => {
  for (const precision of [2, 500, 700])
    for (const entries of [FAMILIES.symmetric, FAMILIES.Hermitian]) {
      const [[L, m], context] = [matrixOf(entries), B.context({ precision })]
      const { values, vectors } = value(L.eigh(m, context))
      expectRoots(polynomialOf(embedded(entries)), values.toReversed(), entries.length, context)
      expectOrthonormal(vectors, context)
    }
})

test.each(['halfEven', 'floor', 'ceil', 'zeroFiveUp'])(
  'values that fit come out exactly, under %s',
  (rounding) => {
    const context = B.context({ precision: 53, rounding })
    const eig = (m) => numbers(value(C.eig(complex(m), context)).values)
    const reals = (...xs) => xs.map((x) => [x, 0])
    const symmetric = real([
      [1e22, 0, 0],
      [0, 2, 1],
      [0, 1, 2],
    ])
    const larger = hardFamilies(8, random)
    const of = (name) => matrixOf(larger[name])[1]
    expect(numbers(value(R.eigh(symmetric, context)).values)).toEqual([1, 3, 1e22])
    expect(numbers(value(R.singularValues(symmetric, context)))).toEqual([1e22, 3, 1])
    expect(numbers(value(R.eigh(of('ones'), context)).values)).toEqual([...Array(7).fill(0), 8])
    expect(
      numbers(
        value(
          R.singularValues(
            real([
              [3, 0],
              [4, 0],
              [0, 0],
            ]),
            context,
          ),
        ),
      ),
    ).toEqual([5, 0])
    expect(eig(symmetric)).toEqual(reals(1, 3, 1e22))
    expect(
      eig(
        real([
          [6e7, -11e14, 6e21],
          [1, 0, 0],
          [0, 1, 0],
        ]),
      ),
    ).toEqual(reals(1e7, 2e7, 3e7))
    expect(eig(of('Clement'))).toEqual(reals(-7, -5, -3, -1, 1, 3, 5, 7))
    expect(eig(of('Jordan'))).toEqual(reals(...Array(8).fill(3)))
    expect(eig(of('derogatory'))).toEqual(reals(0, 0, 0, 0, 5, 5, 5, 5))
    expect(eig(of('companion, of multiple roots'))).toEqual(reals(1, 1, 1, 2, 2, 2, 3, 3))
    expect(eig(of('with double pairs'))).toEqual([
      ...Array(4).fill([1, -2]),
      ...Array(4).fill([1, 2]),
    ])
    expect(eig(of('complex Jordan'))).toEqual([
      [0, 2],
      [0, 2],
      [0, 2],
      [1, 0],
      [1, 0],
      [1, 0],
      [2, 1],
      [2, 1],
    ])
    expect(
      eig(
        real([
          [1, 1e-200],
          [-1e-200, 1],
        ]),
      ),
    ).toEqual([
      [1, -1e-200],
      [1, 1e-200],
    ])
    expect(
      eig(
        real([
          [3, 1, 1],
          [0, 1, 1],
          [0, 0, 3],
        ]),
      ),
    ).toEqual(reals(3, 1, 3))
  },
)

test('a small eigenvalue of a badly scaled matrix has all its digits', () => {
  const root = B.sqrt(B.mul(B.fromNumber(1e11), B.fromNumber(1e-11), WIDE), WIDE)
  expect(
    value(
      R.eig(
        real([
          [1, 1e11],
          [1e-11, 1],
        ]),
        B.binary64,
      ),
    ).values,
  ).toEqual([B.sub, B.add].map((f) => Z.fromReal(f(B.one, root, B.binary64))))
})

test('a real cubic has the real roots that its discriminant says, and an exact pair otherwise', () => {
  const context = B.context({ precision: 53, rounding: 'floor' })
  for (let left = 20; left > 0; left--) {
    const m = R.makeBy(3, 3, () => B.fromNumber(random()))
    const f = polynomialOf(R.map(m, exactly))
    const [a, b, c, d] = shiftedBy(f, F.zero)
    const discriminant =
      18n * a * b * c * d -
      4n * b ** 3n * d +
      b * b * c * c -
      4n * a * c ** 3n -
      27n * a * a * d * d
    const { values, right } = value(R.eig(m, context))
    const reals = values.filter(({ im }) => B.isZero(im))
    expect(reals.length).toBe(discriminant > 0n ? 3 : 1)
    for (const { re } of reals) {
      const [low, high] = [B.nextDown, B.nextUp].map(
        (step) => shiftedBy(f, exactly(step(re, context)))[3],
      )
      expect(low * high < 0n).toBe(true)
    }
    const k = values.findIndex(({ im }) => !B.isZero(im))
    if (k < 0) continue
    expect(values[k]).toEqual(Z.conjugate(values[k + 1]))
    for (const row of C.toRows(right)) expect(Z.equals(row[k], Z.conjugate(row[k + 1]))).toBe(true)
  }
})

test('close eigenvalues have their own vectors, and a multiple one has independent ones', () => {
  const half = Math.SQRT1_2
  const close = (gap) =>
    real([
      [1, gap],
      [gap, 1],
    ])
  const magnitudes = (m) => complex(m).entries.map(({ re }) => Math.abs(B.toNumber(re)))
  expect(magnitudes(value(R.eigh(close(1e-15), B.binary64)).vectors)).toEqual(Array(4).fill(half))
  expect(magnitudes(value(R.eig(close(1e-200), B.binary64)).right)).toEqual(Array(4).fill(half))
  for (const name of ['ones', 'with double pairs']) {
    const { left, right } = value(R.eig(matrixOf(FAMILIES[name])[1], B.binary64))
    expect(
      C.map(times(left, right), (x, i, j) => {
        const size = Math.hypot(...numbers([x])[0])
        return i === j ? size > 1e-3 : size < 1e-15
      }).entries,
    ).toEqual(Array(16).fill(true))
  }
})

test('a large entry elsewhere does not hide asymmetry, and rounding errors are let pass', () => {
  const eigh = (mirror) =>
    fault(
      R.eigh(
        real([
          [1e22, 0, 0],
          [0, 2, mirror],
          [0, 1, 2],
        ]),
        B.binary64,
      ),
    )
  expect([5, 1 + 2 ** -52].map(eigh)).toEqual(['OutOfDomain', 'Right'])
})

test('vast exponents are solved block by block, or refused', () => {
  const [vast, two] = [twoTo(1e9), B.fromNumber(2)]
  const apart = R.diagonal([vast, two])
  const joined = R.makeBy(30, 30, (i, j) => (i + j === 0 ? vast : B.fromNumber(1 / (i + j))))
  const context = B.context({ precision: 53 })
  expect(value(R.eigh(apart, context)).values).toEqual([two, vast])
  expect(value(R.singularValues(apart, context))).toEqual([vast, two])
  expect(value(R.eig(apart, context)).values).toEqual([vast, two].map((x) => Z.fromReal(x)))
  expect(value(R.normTwo(joined, context))).toEqual(vast)
  expect([R.eig, R.eigh, R.svd].map((f) => fault(f(joined, context)))).toEqual(
    Array(3).fill('TooLarge'),
  )
})
