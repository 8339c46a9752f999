import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as P from '@exact-ts/parse'
import * as C from '@exact-ts/parse/cbor'
import * as J from '@exact-ts/parse/json'
import { verify } from '@exact-ts/primes/proof'
import { value } from '../../tooling/test/support.js'

// What users have stored. A row may be added, but never changed or removed: see docs/formats.md.

test.each([
  ['FractionFromString', '"-7/4"', F.unsafeMake(-7, 4)],
  ['FractionFromString', '"5"', F.unsafeMake(5, 1)],
  ['FractionFromStruct', '{"numerator":"-7","denominator":"4"}', F.unsafeMake(-7, 4)],
  ['FractionFromNumber', '0.1', F.unsafeMake(1, 10)],
  ['MixedFromString', '"-2 600/800"', F.unsafeMakeMixed(-2, 600, 800)],
  ['BigIntFromString', '"-18446744073709551617"', -(2n ** 64n) - 1n],
  ['PrimeFromString', '"97"', 97n],
  ['ExtendedFromString', '"sNaN12"', value(X.signallingNaN(12))],
  ['ExtendedFromString', '"-0"', X.negativeZero],
  ['DecimalFromString', '"-1.250"', D.unsafeMake(-1250, -3)],
  ['DecimalFromString', '"1.50e-30"', D.unsafeMake(150, -32)],
  ['DecimalFromNumber', '19.99', D.unsafeMake(1999, -2)],
  ['BigFloatFromString', '"0x1.999999999999ap-4"', B.fromNumber(0.1)],
  ['BigFloatFromString', '"-Infinity"', B.negativeInfinity],
  [
    'ComplexFromStruct',
    '{"re":"0x1.8p+0","im":"-0x0p+0"}',
    Z.make(B.fromNumber(1.5), B.negativeZero),
  ],
])('%s stores %s', (name, json, x) => {
  expect([value(P[name].decode(JSON.parse(json))), JSON.stringify(P[name].encode(x))]).toEqual([
    x,
    json,
  ])
})

test('CertificateFromStruct stores a proof', () => {
  const json =
    '{"prime":"18446744073709551629","steps":[{"n":"18446744073709551629","trace":"-8423788454","cofactor":"160388","a":"1","b":"0","x":"10598342506117936052","y":"2225259013356795550"}]}'
  const certificate = value(P.CertificateFromStruct.decode(JSON.parse(json)))
  expect(value(verify(certificate))).toBe(2n ** 64n + 13n)
  expect(JSON.stringify(P.CertificateFromStruct.encode(certificate))).toBe(json)
})

test('fixedDecimal stores plain digits', () => {
  const codec = P.fixedDecimal({ digits: 8, places: 2 })
  const x = D.unsafeMake(-150000, -2)
  expect([value(codec.decode('-1500.00')), codec.encode(x)]).toEqual([x, '-1500.00'])
})

test.each([
  ['DecimalFromJson', '-1.250', D.unsafeMake(-1250, -3)],
  ['DecimalFromJson', '1.50e+3', D.unsafeMake(150, 1)],
  ['DecimalFromJson', '1.50e-30', D.unsafeMake(150, -32)],
  ['BigIntFromJson', '18446744073709551617', 2n ** 64n + 1n],
  ['NumberFromJson', '0.30000000000000004', 0.1 + 0.2],
])('%s stores %s', (name, json, x) => {
  expect([
    value(J[name].decode(value(J.parseJson(json)))),
    value(J.stringifyJson(J[name].encode(x))),
  ]).toEqual([x, json])
})

test.each([
  ['3bffffffffffffffff', -(2n ** 64n)],
  ['c249010000000000000000', 2n ** 64n],
  ['f93e00', 1.5],
  ['c48221196ab3', D.unsafeMake(27315, -2)],
  ['c5822003', B.fromNumber(1.5)],
  ['d81e822604', F.unsafeMake(-7, 4)],
])('CBOR stores %s', (hex, x) => {
  expect([
    value(C.decode(Uint8Array.from(Buffer.from(hex, 'hex')))).value,
    Buffer.from(C.encode(x)).toString('hex'),
  ]).toEqual([x, hex])
})

test('decimal/ieee stores its scientific string', () => {
  const x = { _tag: 'Finite', sign: -1, coefficient: 750n, exponent: 3 }
  expect([G.fromString('-7.50E+5', G.decimal64), G.toSciString(x)]).toEqual([x, '-7.50E+5'])
})
