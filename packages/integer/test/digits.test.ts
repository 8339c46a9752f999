import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, roundByDefinition, upTo, value } from '../../tooling/test/support.js'

const integer = T.integerWith({ maxBits: 3000 })
const radix = (max) => fc.integer({ min: 2, max })

const digitsByDivision = (n, base) => {
  const digits = []
  for (let rest = I.abs(n); rest > 0n || digits.length === 0; rest /= BigInt(base))
    digits.unshift(Number(rest % BigInt(base)))
  return digits
}

test('bitLength at each side of each power of two', () => {
  for (const k of [...upTo(1, 130), ...upTo(1020, 1028), ...upTo(2046, 2051), 4098, 4099, 100001]) {
    expect([-1n, 0n].map((offset) => I.bitLength(2n ** BigInt(k) + offset))).toEqual([k, k + 1])
  }
  expect(I.bitLength(0n)).toBe(0)
})

test('digits in any radix', () =>
  forAll(
    integer,
    fc.oneof(radix(70), radix(Number.MAX_SAFE_INTEGER)),
    fc.nat(40),
    (n, base, place) => {
      const digits = digitsByDivision(n, base)
      expect(I.toDigits(n, base)).toEqual(digits)
      expect(value(I.fromDigits(digits, base))).toBe(I.abs(n))
      expect(I.digitCountWith(n, { radix: base })).toBe(digits.length)
      expect(I.digitSumWith(n, { radix: base })).toBe(
        digits.reduce((total, d) => total + BigInt(d), 0n),
      )
      expect(I.digitAtWith(n, place, { radix: base })).toBe(digits.at(-1 - place) ?? 0)
    },
  ))

test('text reads back', () =>
  forAll(integer, radix(62), (n, base) => {
    expect(value(I.fromRadix(I.toRadix(n, base), base))).toBe(n)
    expect(I.toAlphabet(n, '○🔴')).toBe(n.toString(2).replaceAll('0', '○').replaceAll('1', '🔴'))
    expect(value(I.fromAlphabet(I.toAlphabet(n, '○🔴x'), '○🔴x'))).toBe(n)
  }))

test('bad text and bad settings', () => {
  const results = [
    I.fromRadix('', 10),
    I.fromRadix('-', 10),
    I.fromRadix('12', 2),
    I.fromRadix(' 1', 10),
    I.fromAlphabet('abc', 'ab'),
    I.fromDigits([1, 10], 10),
  ]
  expect(results.map(fault)).toEqual(results.map(() => 'OutOfDomain'))
  for (const call of [
    () => I.toRadix(1n, 63),
    () => I.toDigits(1n, 1),
    () => I.toAlphabet(1n, 'aa'),
    () => I.testBit(1n, -1),
  ])
    expect(call).toThrow(RangeError)
})

test('bytes agree with Buffer, and read back at any length', () => {
  forAll(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) => {
    const buffer = Buffer.alloc(8)
    buffer.writeBigInt64BE(n)
    expect([...value(I.toBytes(n, { endian: 'big', signed: true, length: 8 }))]).toEqual([
      ...buffer,
    ])
    expect(I.fromBytes(buffer, { endian: 'little' })).toBe(buffer.readBigUInt64LE())
  })
  forAll(integer, fc.constantFrom('big', 'little'), (n, endian) => {
    const bytes = value(I.toBytes(n, { endian, signed: true }))
    expect(I.fromBytes(bytes, { endian, signed: true })).toBe(n)
    if (n !== 0n)
      expect(fault(I.toBytes(n, { endian, signed: true, length: bytes.length - 1 }))).toBe(
        'Overflow',
      )
  })
  expect(fault(I.toBytes(-1n, { endian: 'big' }))).toBe('OutOfDomain')
})

test('bits', () =>
  forAll(integer, fc.nat(300), (n, i) => {
    const [binary, bit] = [I.abs(n).toString(2), 1n << BigInt(i)]
    expect(I.popCount(n)).toBe(binary.replaceAll('0', '').length)
    expect(I.trailingZeros(n).right).toBe(
      n === 0n ? undefined : binary.length - 1 - binary.lastIndexOf('1'),
    )
    expect([I.setBit(n, i), I.clearBit(n, i), I.flipBit(n, i)].map(value)).toEqual([
      n | bit,
      n & ~bit,
      n ^ bit,
    ])
  }))

test('shifts and rounding', () =>
  forAll(T.integer(), fc.nat(70), T.roundingMode(), (n, k, mode) => {
    const unit = 10n ** BigInt(k)
    expect([I.shiftLeft(n, k, 10), I.shiftRight(n, k, 2)].map(value)).toEqual([
      n * unit,
      n >> BigInt(k),
    ])
    expect(value(I.roundToPowerOfTen(n, k, mode))).toBe(roundByDefinition(n, unit, mode) * unit)
    const kept = `${I.abs(n)}`.length - k
    if (kept > 0)
      expect(I.roundToDigits(n, kept, mode)).toBe(roundByDefinition(n, unit, mode) * unit)
  }))

test('a vast count costs nothing', () => {
  expect(
    [I.shiftLeft(1n, 1e15, 10), I.setBit(1n, 1e15), I.roundToPowerOfTen(1n, 1e15, 'ceil')].map(
      fault,
    ),
  ).toEqual(Array(3).fill('TooLarge'))
  expect(
    [
      I.shiftRight(-5n, 1e15, 10),
      I.clearBit(1n, 1e15),
      I.roundToPowerOfTen(9n, 1e15, 'halfEven'),
    ].map(value),
  ).toEqual([-1n, 1n, 0n])
})

test('mantissa and exponent', () =>
  forAll(fc.maxSafeInteger(), fc.nat(3), (m, zeros) => {
    const n = Math.trunc(m / 1e7) * 10 ** zeros + 0
    const { mantissa, exponent } = I.toNormalParts(BigInt(n))
    expect(`${mantissa}e+${exponent}`).toBe(n.toExponential())
    const engineering = I.toEngineeringParts(BigInt(n))
    expect([
      Number(`${engineering.mantissa}e${engineering.exponent}`),
      engineering.exponent,
    ]).toEqual([n, exponent - (exponent % 3)])
  }))

test('an alphabet may hold the minus sign, and then has no negative numbers', () => {
  const base64url = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
  for (const hex of ['f80001', 'fbefbe', 'ffe03e12abf8']) {
    const text = Buffer.from(hex, 'hex').toString('base64url')
    expect(I.toAlphabet(BigInt(`0x${hex}`), base64url)).toBe(text)
    expect(value(I.fromAlphabet(text, base64url))).toBe(BigInt(`0x${hex}`))
  }
  expect(() => I.toAlphabet(-1n, base64url)).toThrow(/needs a sign/)
  expect(value(I.fromAlphabet('-b', 'ab'))).toBe(-1n)
})
