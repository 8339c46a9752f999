import { Stream as S, primes, primesBetween, primesFrom, primesUpTo } from '@exact-ts/primes'
import { upTo } from '../../tooling/test/support.js'

const isPrime = (n) => {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false
  return n > 1
}
const expected = upTo(0, 100_000).filter(isPrime)

test.each([Number, BigInt])(
  'a fold sees every prime, though its callback reads other primes',
  (kind) => {
    const disturbed = S.filter(
      primesUpTo(kind(100_000)),
      (p) => Number(p) % 100 !== 1 || S.size(primesBetween(1e6, 1e6 + 1000)) === 75,
    )
    expect(S.toReadonlyArray(disturbed)).toEqual(expected.map(kind))
  },
)

test('no callback runs on the rest of a batch', () => {
  const seen = []
  S.size(
    S.take(
      S.map(primes(), (p) => seen.push(p)),
      1000,
    ),
  )
  expect(seen).toEqual(expected.slice(0, 1000))
})

test('a fold crosses 2^53 with bigints, and is stopped there with numbers', () => {
  const [below, above] = [2n ** 53n - 111n, 2n ** 53n + 5n]
  expect(S.toReadonlyArray(S.take(primesFrom(below), 2))).toEqual([below, above])
  expect(S.toReadonlyArray(S.take(primesFrom(Number(below)), 1))).toEqual([Number(below)])
  expect(() => S.size(primesFrom(Number(below)))).toThrow(RangeError)
})
