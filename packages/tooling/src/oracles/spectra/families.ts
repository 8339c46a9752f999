/** Real parts, and imaginary ones if there are any. */
export type Entries = readonly [re: Rows, im?: Rows]

type Rows = ReadonlyArray<ReadonlyArray<number>>

const by = (
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number | boolean,
): Rows =>
  Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => Number(entry(i, j))),
  )

const times = (a: Rows, b: Rows): Rows =>
  by(a.length, b[0].length, (i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0))

const binomial = (n: number, k: number): number => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k)

const companion = (roots: ReadonlyArray<number>): Rows => {
  const coefficients = roots.reduce(
    (f, root) => [...f, 0].map((c, k) => c - root * (f[k - 1] ?? 0)),
    [1],
  )
  return by(roots.length, roots.length, (i, j) => (i === 0 ? -coefficients[j + 1] : i === j + 1))
}

/** A dense matrix that is exactly similar to one of small integers. */
const disguised = (m: Rows): Rows => {
  const n = m.length
  const similar = (a: Rows, side: number): Rows =>
    times(
      times(
        by(n, n, (i, j) => (j - i) * side >= 0),
        a,
      ),
      by(n, n, (i, j) => Number(i === j) - Number(j - i === side)),
    )
  return similar(similar(m, 1), -1)
}

/** The classic hard matrices of about n rows, from 4 up. `random` gives numbers from -1 to 1. */
export const hardFamilies = (
  n: number,
  random: () => number,
): Readonly<Record<string, Entries>> => {
  const square = (entry: (i: number, j: number) => number | boolean): Rows => by(n, n, entry)
  const small = (): number => Math.round(4 * random())
  const [noise, other] = [square(random), square(random)]
  const symmetric = square((i, j) => noise[i][j] + noise[j][i])
  const skew = square((i, j) => other[i][j] - other[j][i])
  const thin = by(n, 2, small)
  const half = n >> 1
  return {
    random: [noise],
    symmetric: [symmetric],
    skew: [skew],
    tall: [by(n + 3, n - 1, random)],
    'wide, of rank 2': [times(thin, by(2, n + 2, small))],
    'of rank 2': [
      times(
        thin,
        by(2, n, (i, j) => thin[j][i]),
      ),
    ],
    'nearly of rank 2': [square((i, j) => (i + j) / 10)],
    sparse: [square(() => (random() > 0.5 ? small() : 0))],
    ones: [square(() => 1)],
    growth: [square((i, j) => (i === j || j === n - 1 ? 1 : -Number(i > j)))],
    Hilbert: [square((i, j) => 1 / (i + j + 1))],
    Pascal: [square((i, j) => binomial(i + j, j))],
    Frank: [square((i, j) => (j + 1 >= i ? n - Math.max(i, j) : 0))],
    Kahan: [square((i, j) => (i > j ? 0 : 0.6 ** i * (i === j ? 1 : -0.8)))],
    Wilkinson: [square((i, j) => (i === j ? Math.abs((n - 1) / 2 - i) : Math.abs(i - j) === 1))],
    Clement: [square((i, j) => (j === i + 1 ? j : i === j + 1 ? n - i : 0))],
    Laplacian: [square((i, j) => (i === j ? 2 : -Number([1, n - 1].includes(Math.abs(i - j)))))],
    cyclic: [square((i, j) => (i + 1) % n === j)],
    Forsythe: [square((i, j) => (i === n - 1 && j === 0 ? 1e-100 : j === i || j === i + 1))],
    graded: [square((i, j) => symmetric[i][j] * 2 ** (-Math.ceil(150 / n) * (i + j)))],
    'badly scaled': [square((i, j) => noise[i][j] * 2 ** (Math.ceil(300 / n) * (i - j)))],
    'of wild sizes': [square(() => random() * 2 ** Math.round(100 * random()))],
    companion: [companion(Array.from({ length: n }, (_, k) => 1e7 * (k + 1)))],
    'companion, of multiple roots': [companion(Array.from({ length: n }, (_, k) => (k % 3) + 1))],
    Jordan: [disguised(square((i, j) => (i === j ? 3 : j === i + 1)))],
    nilpotent: [disguised(square((i, j) => j === i + 1))],
    derogatory: [
      disguised(square((i, j) => (i === j ? Math.min(i >> 2, 1) * 5 : j === i + 1 && i % 2 === 0))),
    ],
    'with double pairs': [
      disguised(square((i, j) => (i === j ? 1 : (i ^ 1) === j ? 2 * (j - i) : 0))),
    ],
    clustered: [square((i, j) => (i === j ? 1 : noise[i][j] * 1e-40))],
    'clustered, symmetric': [square((i, j) => (i === j ? 1 + (i % 2) : symmetric[i][j] * 1e-13))],
    'two blocks, barely joined': [
      square((i, j) => (i < half === j < half ? symmetric[i % half][j % half] : 1e-30)),
    ],
    complex: [noise, other],
    'complex, tall': [by(n + 2, n - 1, random), by(n + 2, n - 1, random)],
    Hermitian: [symmetric, skew],
    'skew-Hermitian': [skew, symmetric],
    'Hermitian, of rank 1': [
      square((i, j) => thin[i][0] * thin[j][0] + thin[i][1] * thin[j][1]),
      square((i, j) => thin[i][1] * thin[j][0] - thin[i][0] * thin[j][1]),
    ],
    'complex Jordan': [
      disguised(square((i, j) => (i === j ? i % 3 : j === i + 3))),
      disguised(square((i, j) => (i === j ? (i + 2) % 3 : 0))),
    ],
  }
}
