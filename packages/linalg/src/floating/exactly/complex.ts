import type { Domain, Lines } from '../../integers/bareiss.js'
import { type Sum, dot, mul, negated } from './Sum.js'

/** The parts of a real or a complex number. */
export type Parts = ReadonlyArray<Sum>

export const times = (x: Parts, y: Parts): Parts =>
  x.length === 1 ? [mul(x[0], y[0])] : [dot(x, [y[0], negated(y[1])]), dot(x, [y[1], y[0]])]

export const conjugate = (x: Parts): Parts => x.map((part, k) => (k === 0 ? part : negated(part)))

type Pair<T> = readonly [re: T, im: T]

/** The complex numbers with parts in a real domain. */
export const gaussian = <T>({ zero, one, isZero, sub, mul, div }: Domain<T>): Domain<Pair<T>> => {
  const add = (x: T, y: T): T => sub(x, sub(zero, y))
  return {
    zero: [zero, zero],
    one: [one, zero],
    isZero: (x) => x.every(isZero),
    sub: ([a, b], [c, d]) => [sub(a, c), sub(b, d)],
    mul: ([a, b], [c, d]) => [sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))],
    div: ([a, b], [c, d]) => {
      const norm = add(mul(c, c), mul(d, d))
      return [div(add(mul(a, c), mul(b, d)), norm), div(sub(mul(b, c), mul(a, d)), norm)]
    },
  }
}

/** The entries of the matrix that a `realMatrix` stands for, each as its parts. */
export const partsOf = <T>(matrix: Lines<T>, partCount: number): T[][][] => {
  const placesIn = (line: ReadonlyArray<unknown>): number[] =>
    [...line.keys()].filter((i) => i % partCount === 0)
  const columns = placesIn(matrix[0] ?? [])
  return placesIn(matrix).map((i) => {
    const block = matrix.slice(i, i + partCount)
    return columns.map((j) => block.map((row) => row[j]))
  })
}
