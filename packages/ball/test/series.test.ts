import fc from 'fast-check'
import { asymptotic, convergent } from '../src/special/series'
import {
  balls,
  compare,
  eighths,
  holds,
  holdsPoint,
  isKnown,
  pointOf,
  precisions,
  samples,
  show,
} from './balls'

const small = fc.oneof(balls(-4, -2), balls(-120, -2))

test('a geometric series holds 1 / (1 - z)', () => {
  const wrong = samples(3, small, eighths, precisions).filter(([z, at, w]) => {
    const [n, exp] = pointOf(z, at)
    const rest = (1n << BigInt(-exp)) - n
    const sum = convergent(z, () => [1, 1], w)
    return (
      !isKnown(sum) || !holds(sum, ([end, scale]) => compare([1n, 0], [end * rest, scale + exp]))
    )
  })
  expect(wrong.map(([z]) => show(z))).toEqual([])
})

test('a series that ends holds (1 + z)^m', () => {
  const cases = samples(
    3,
    fc.oneof(small, balls(-2, 6)),
    eighths,
    precisions,
    fc.integer({ min: 1, max: 20 }),
  )
  const sums = cases.map(([z, , w, m]) => asymptotic(z, (k) => [m + 1 - k, k], m, w))
  const wrong = cases.filter(([z, at, , m], i) => {
    const [n, exp] = pointOf(z, at)
    const [base, scale] = exp < 0 ? [(1n << BigInt(-exp)) + n, exp] : [1n + (n << BigInt(exp)), 0]
    return !holdsPoint(sums[i], [base ** BigInt(m), scale * m])
  })
  expect(wrong.map(([z]) => show(z))).toEqual([])
  expect(sums.filter(isKnown).length).toBeGreaterThan(cases.length / 2)
})
