import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { bigUpTo, fault, forAll, randomBits, upTo, value } from '../../tooling/test/support.js'

const natural = (maxBits) => T.integerWith({ maxBits }).map(I.abs)

test('pow is the power operator', () =>
  forAll(T.integer(), fc.nat(150), (a, k) => expect(value(I.pow(a, k))).toBe(a ** BigInt(k))))

test('pow refuses what it cannot give', () => {
  expect(
    [I.pow(3n, 10n ** 400n), I.pow(2n, 2 ** 27), I.pow(2n, -1), I.pow(0n, -1), I.pow(2n, 0.5)].map(
      fault,
    ),
  ).toEqual(['TooLarge', 'TooLarge', 'Inexact', 'DivisionByZero', 'OutOfDomain'])
  expect(
    [I.pow(-1n, -(10n ** 400n) - 1n), I.pow(0n, 10n ** 400n), I.pow(0n, 0)].map(value),
  ).toEqual([-1n, 0n, 1n])
})

test('a root steps up exactly at each power', () =>
  forAll(
    natural(400),
    fc.oneof(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 2, max: 90 })),
    (r, k) => {
      const power = (r + 2n) ** BigInt(k)
      expect([-1n, 0n, 1n].map((offset) => value(I.root(power + offset, k)))).toEqual([
        r + 1n,
        r + 2n,
        r + 2n,
      ])
      expect(value(I.rootRem(power + 1n, k))).toEqual({ root: r + 2n, remainder: 1n })
    },
  ))

test('sqrt steps up exactly at each square, at every size', () => {
  const random = randomBits()
  for (const bits of [...upTo(2, 300), 5000, 40001]) {
    for (const r of [random(bits), 2n ** BigInt(bits) - 1n, 2n ** BigInt(bits)]) {
      expect(value(I.sqrtRem(r * r - 1n))).toEqual({ root: r - 1n, remainder: 2n * r - 2n })
      expect([value(I.sqrt(r * r)), I.isSquare(r * r), I.isSquare(r * r + 1n)]).toEqual([
        r,
        true,
        false,
      ])
    }
  }
})

test('roots outside the domain, and of vast degree', () => {
  expect([I.sqrt(-1n), I.root(-8n, 2), I.root(8n, 0)].map(fault)).toEqual(
    Array(3).fill('OutOfDomain'),
  )
  expect(value(I.rootRem(5n, 10n ** 400n))).toEqual({ root: 1n, remainder: 4n })
})

test('perfectPower agrees with a table of powers', () => {
  const table = new Map()
  for (const exponent of upTo(2, 12))
    for (const base of [...bigUpTo(-70, -2), ...bigUpTo(2, 70)])
      table.set(base ** BigInt(exponent), { base, exponent })
  for (const n of bigUpTo(-4100, 4100)) expect(I.perfectPower(n).value).toEqual(table.get(n))
  forAll(T.primeWith({ maxBits: 90 }), fc.integer({ min: 2, max: 120 }), (base, exponent) => {
    expect(I.perfectPower(base ** BigInt(exponent)).value).toEqual({ base, exponent })
    expect(I.perfectPower(base ** BigInt(2 * exponent) * (base === 3n ? 5n : 3n))._tag).toBe('None')
  })
})

test('logarithms step exactly at each power', () =>
  forAll(natural(70), fc.integer({ min: 2, max: 300 }), (b, k) => {
    const near = [-1n, 0n, 1n].map((offset) => (b + 2n) ** BigInt(k) + offset)
    expect(near.map((n) => value(I.floorLog(n, b + 2n)))).toEqual([k - 1, k, k])
    expect(near.map((n) => value(I.ceilLog(n, b + 2n)))).toEqual([k, k, k + 1])
  }))

test('logarithms at the edge of the domain', () => {
  expect([I.floorLog(1n, 2), I.ceilLog(1n, 2)].map(value)).toEqual([0, 0])
  expect([I.floorLog(0n, 2), I.ceilLog(5n, 1)].map(fault)).toEqual(['OutOfDomain', 'OutOfDomain'])
})

test('removeFactor', () => {
  forAll(natural(50), natural(50), fc.nat(200), (f, q, count) => {
    const rest = q * (f + 2n) + 1n
    expect(value(I.removeFactor(rest * (f + 2n) ** BigInt(count), f + 2n))).toEqual({ rest, count })
  })
  expect([I.removeFactor(0n, 2n), I.removeFactor(5n, -1n)].map(fault)).toEqual([
    'OutOfDomain',
    'OutOfDomain',
  ])
})
