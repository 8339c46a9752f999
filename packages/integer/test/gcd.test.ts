import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import { loadMpz } from '../../tooling/test/gmp.js'
import { bigUpTo, euclid, forAll, obeys, randomBits, value } from '../../tooling/test/support.js'
import { gcdOn } from '../src/gcd/gcd.js'
import { lehmer } from '../src/gcd/kernel.js'
import { plainLehmer } from '../src/gcd/plain.js'

let mpz
beforeAll(async () => (mpz = await loadMpz()))

const agree = (a, b) => {
  const expected = mpz('gcd', 1, a, b)
  expect(I.gcd(a, b)).toBe(expected)
  expect(gcdOn(plainLehmer, I.abs(a), I.abs(b))).toBe(expected)
  const { gcd, x, y } = I.extendedGcd(a, b)
  expect([gcd, x * a + y * b]).toEqual([expected, expected])
  if (b !== 0n) expect(2n * I.abs(x) * gcd <= I.abs(b)).toBe(true)
}

test('the kernel is in use', () => expect(lehmer()).not.toBe(plainLehmer))

test('all small pairs', () => {
  for (const a of bigUpTo(-15, 15)) {
    for (const b of bigUpTo(-15, 15)) {
      agree(a, b)
      expect(I.lcm(a, b) * euclid(a, b)).toBe(I.abs(a * b))
    }
  }
})

test('pairs with a common factor', () => {
  const part = T.integerWith({ maxBits: 700 })
  forAll(part, part, part, (a, b, c) => agree(a * c, b * c))
})

test.each([63, 64, 65, 96, 97, 128, 129, 1024, 1025, 4096, 4097, 8192, 8193, 32768, 32769, 150000])(
  'at %d bits',
  (bits) => {
    const random = randomBits()
    const common = random(bits >> 1)
    agree(random(bits), random(bits))
    agree(random(bits), random(bits - 40))
    agree(common * random(bits >> 1), common * random(bits >> 2))
    agree(2n ** BigInt(bits) - 1n, 2n ** BigInt(bits - 21) - 1n)
  },
)

test('the longest and the shortest runs of quotients', () => {
  agree(value(I.fibonacci(60001)), value(I.fibonacci(60000)))
  const random = randomBits()
  for (const quotientBits of [30, 31, 32, 33, 64, 500]) {
    let [a, b] = [7n, 0n]
    while (I.bitLength(a) < 40000) [a, b] = [a * random(quotientBits) + b, a]
    agree(a, b)
  }
})

describe('Ord', () => obeys(T.ordLaws(I.Ord, T.integer())))
describe('Ring', () => obeys(T.ringLaws(I.Ring, I.Eq, T.integer())))
describe.each(['MonoidSum', 'MonoidProduct', 'MonoidGcd', 'MonoidLcm'])('%s', (name) =>
  obeys(T.monoidLaws(I[name], I.Eq, T.integer())),
)
