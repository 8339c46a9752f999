import { randomBits, upTo } from '../../tooling/test/support.js'
import { MAX_KERNEL_BITS, ringModulo } from '../src/ring/kernel.js'
import { plainRing } from '../src/ring/plain.js'
import { MAX_SCALE } from '../src/ring/Ring.js'

const random = randomBits()
const below = (count) => Number(random(32) % BigInt(count))
const mod = (a, n) => ((a % n) + n) % n

/** The least and the greatest odd moduli of a length, and one between. */
const moduliOf = (bits) => [
  (1n << BigInt(bits - 1)) + 1n,
  (1n << BigInt(bits)) - 1n,
  random(bits) | 1n,
]

const BY_DEFINITION = {
  mul: (a, b) => a * b,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  copy: (a) => a,
}

/** Runs a random program on edge values, and gives the registers that differ from bigint's. */
const mistakes = (makeRing, n, length) => {
  const values = [0n, 1n, n - 1n, n >> 1n, -random(40), random(n.toString(2).length + 9)]
  const ring = makeRing(n, 2 * values.length)
  values.forEach((value, i) => ring.set(i, value))
  const inputs = values.length
  values.push(...values.map(() => 0n))
  const steps = upTo(1, length).map(() => {
    const name = ['mul', 'mul', 'mul', 'add', 'sub', 'scale', 'copy'][below(7)]
    const [target, left] = [inputs + below(inputs), below(values.length)]
    const factor = [MAX_SCALE - 1, 1 - MAX_SCALE, 0, 2, -3][below(5)]
    const right = name === 'scale' ? factor : below(3) ? below(values.length) : left
    values[target] = mod(
      name === 'scale'
        ? values[left] * BigInt(right)
        : BY_DEFINITION[name](values[left], values[right]),
      n,
    )
    return (operations) => operations[name](target, left, right)
  })
  steps.slice(0, length / 2).forEach((step) => step(ring))
  ring.compile((operations) => steps.slice(length / 2).forEach((step) => step(operations)))()
  return values.flatMap((value, i) =>
    ring.get(i) === mod(value, n) && ring.isZero(i) === (value % n === 0n) ? [] : [[n, i]],
  )
}

/** Lengths on both sides of each change in the count of limbs, which hold two bits to spare. */
const edges = (limbBits, from, to) =>
  upTo(from, to).flatMap((limbs) => [limbs * limbBits - 2, limbs * limbBits - 1])

test('every count of limbs agrees with bigint', () => {
  const lengths = [...upTo(2, 64), ...edges(29, 2, 62), ...edges(28, 65, 80)]
  const long = [
    ...edges(28, 251, 254),
    ...edges(27, 264, 267),
    MAX_KERNEL_BITS,
    MAX_KERNEL_BITS + 1,
  ]
  expect(
    [...lengths, ...long].flatMap(moduliOf).flatMap((n) => mistakes(ringModulo, n, 40)),
  ).toEqual([])
})

test('so does the plain ring, and any modulus serves', () => {
  for (const makeRing of [ringModulo, plainRing])
    for (const n of [1n, 2n, 3n, 1n << 70n, ...moduliOf(200)])
      expect(mistakes(makeRing, n, 200)).toEqual([])
})

test('products of loose sums are right, whatever room the limbs leave', () => {
  const lengths = [2, 3, ...upTo(50, 90), ...upTo(662, 696), ...upTo(1792, 1797), 7107, 27_535]
  for (const n of lengths.flatMap(moduliOf))
    for (const ring of [ringModulo(n, 4), plainRing(n, 4)]) {
      let [a, b] = [n - 1n, random(64) % 3n === 0n ? 0n : n / 3n]
      ring.set(0, a)
      ring.set(1, b)
      for (let round = 0; round < 6; round++) {
        ring.looseAdd(2, 0, 1)
        ring.looseSub(3, round % 2, 1 - (round % 2))
        ring.mul(0, 3, 3)
        ring.mul(1, 2, 3)
        ring.add(1, 1, 1)
        ;[a, b] = [(a - b) ** 2n % n, mod((round % 2 ? -2n : 2n) * (a * a - b * b), n)]
      }
      expect([ring.get(0), ring.get(1)]).toEqual([a, b])
    }
})

test('powers agree with the plain ring', () => {
  for (const n of [3n, ...moduliOf(61), ...moduliOf(700)])
    for (const exponent of [
      0n,
      1n,
      2n,
      255n,
      1n << 64n,
      random(300),
      random(n > 3n ? 900 : 20_000),
    ]) {
      const base = random(720)
      const [actual, expected] = [ringModulo(n, 1), plainRing(n, 1)].map((ring) => {
        ring.set(0, base)
        ring.pow(0, 0, exponent)
        return ring.get(0)
      })
      expect(actual).toBe(expected)
    }
})

test('rings and programs that are used in turn do not disturb each other', () => {
  const runs = [90, 1100, 333, 90].map((bits, i) => {
    const n = random(bits) | 1n
    const ring = ringModulo(n, 2 + 1000 * i)
    ring.set(1, 3n)
    // Together they overfill the room for programs, and the last does so alone.
    const sums = 1400 * (i + 1)
    const step = ring.compile(({ add }) => upTo(1, sums).forEach(() => add(0, 0, 1)))
    return { n, ring, sums, step, expected: 0n }
  })
  for (let round = 0; round < 3; round++)
    for (const run of runs) {
      run.step()
      run.ring.pow(0, 0, 5n)
      run.expected = (run.expected + 3n * BigInt(run.sums)) ** 5n % run.n
    }
  for (const { ring, expected } of runs) expect(ring.get(0)).toBe(expected)
})
