// The classic hard matrices, each as a size and its entries in doubles.

const binomial = (n, k) => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k)
const tridiagonal = (i, j) => [4, 1][Math.abs(i - j)] ?? 0
const scattered = (i, j) => (((i * 31 + j * 17 + 5) ** 5 % 1009) - 504.5) / 70

export const FAMILIES = {
  scattered: [7, scattered],
  integers: [6, (i, j) => Math.round(scattered(i, j))],
  growth: [12, (i, j) => (i === j || j === 11 ? 1 : i > j ? -1 : 0)],
  Hilbert: [10, (i, j) => 1 / (i + j + 1)],
  Pascal: [12, (i, j) => binomial(i + j, j)],
  Frank: [12, (i, j) => (j < i - 1 ? 0 : 12 - Math.max(i, j))],
  Kahan: [9, (i, j) => (j < i ? 0 : 0.3 ** i * (i === j ? 1 : -0.954))],
  graded: [6, (i, j) => scattered(i, j) * 1e-20 ** (i + j)],
  companion: [3, (i, j) => (i === 0 ? [6e7, -11e14, 6e21][j] : Number(i === j + 1))],
  Jordan: [8, (i, j) => (i === j ? 1e-9 : Number(j === i + 1))],
  'scaled columns': [5, (i, j) => tridiagonal(i, j) * 10 ** (6 * j)],
  'scaled both ways': [
    6,
    (i, j) => scattered(i, j) * 10 ** (((i * 3) % 5) * 40 - ((j * 5) % 7) * 30),
  ],
  decaying: [7, (i, j) => 10 ** (-8 * (i - j) ** 2)],
  'skew-symmetric': [6, (i, j) => scattered(i, j) - scattered(j, i)],
  lopsided: [
    3,
    (i, j) =>
      [
        [1, 1e60, 1e60],
        [1, 1, 2],
        [1, 3, 1],
      ][i][j],
  ],
}
