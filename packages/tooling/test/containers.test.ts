import { Stream as S } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as I from '@exact-ts/integer'
import * as L from '@exact-ts/linalg'
import * as M from '@exact-ts/linalg/exact'
import * as R from '@exact-ts/real'
import { assertLaws, monoidLaws } from '@exact-ts/testing'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'

const refuses = (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
}

test('rows, or an Either, are no matrix, and the advice makes one', () => {
  const rows = [
    [1n, 2n],
    [3n, 4n],
  ]
  for (const f of [M.determinant, M.rank, M.normInfinity, M.inverse, L.toRows, L.transpose])
    for (const wrong of [rows, L.fromRows(rows)]) refuses(() => f(wrong), 'fromRows')
  expect(M.determinant(L.fromRows(rows).right)).toEqual(F.make(-2n, 1n))
})

test.each([
  () => R.sum(R.pi),
  () => B.sum(B.one, B.binary64),
  () => B.product(B.one, B.binary64),
  () => B.dot(B.one, B.one, B.binary64),
  () => F.dot(F.one, F.one),
  () => F.sum(''),
  () => F.median(5n),
  () => D.median({ a: D.one }),
  () => I.crt({ residue: 1n, modulus: 2n }),
])('a lone value is no list: %#', (call) => refuses(call, 'expected an Iterable'))

test('a stream tells an Option from an Either', () => {
  refuses(() => S.traverseEither([1, 2], () => O.none), 'expected an Either')
  refuses(() => [...S.separate([O.some(1)]).right], 'expected an Either')
  refuses(() => [...S.filterMap([1], E.right)], 'expected an Option')
  refuses(() => [...S.compact([undefined])], 'expected an Option')
  refuses(() => S.head(S.unfold(1, E.right)), 'expected an Option')
})

test('a law holds only if it gives true', () => {
  const laws = monoidLaws(
    { concat: (a, b) => a - b, empty: 0 },
    { equals: () => undefined },
    fc.nat(),
  )
  expect(() => assertLaws(laws)).toThrow('2 of 2 laws broken')
})

test("a value may carry the user's own fields", () => {
  const money = { ...D.unsafeMake(150n, -2), _tag: 'Money', currency: 'USD' }
  expect(D.toString(D.add(money, money))).toBe('3.00')
  const share = { ...D.unsafeMake(5n, -1), _tag: 'Share' }
  expect(D.toString(D.quantile([2n, 4n], share).right)).toBe('3')
  const slice = { ...F.unsafeMake(1n, 4n), _tag: 'Slice', whole: 'pizza' }
  expect(F.toString(F.add(slice, slice))).toBe('1/2')
  refuses(() => D.add(G.fromInteger(-5n), 1n), 'expected a Decimal')
})

test('a refused setting shows that it is a bigint', () => {
  expect(() => S.take([1], 2n)).toThrow(/not 2n$/)
})
