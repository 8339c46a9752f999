import * as S from '@exact-ts/stream'
import * as E from 'fp-ts/lib/Either.js'
import * as IO from 'fp-ts/lib/IO.js'
import * as O from 'fp-ts/lib/Option.js'
import * as N from 'fp-ts/lib/number.js'
import { upTo } from '../../../tooling/test/support.js'

const DEPTH = 100_000
const nested = (wrap) => upTo(1, DEPTH).reduce(wrap, [0])
const add = (a, b) => a + b
const merge = S.mergeSorted(N.Ord)
const countFrom = (n) => (n > DEPTH ? [] : S.concat([n], S.flatMap([n + 1], countFrom)))

test.each([
  ['concat on the left', () => nested((s, n) => S.concat(s, [n])), upTo(0, DEPTH)],
  ['concat on the right', () => nested((s, n) => S.concat([n], s)), upTo(0, DEPTH).reverse()],
  ['map', () => nested((s) => S.map(s, (n) => n + 1)), [DEPTH]],
  ['flatMap on the left', () => nested((s) => S.flatMap(s, (n) => [n + 1])), [DEPTH]],
  ['flatMap on the right', () => countFrom(0), upTo(0, DEPTH)],
  [
    'take, concat and scan',
    () => nested((s) => S.take(S.drop(S.scan(S.concat(s, [9]), 1, add), 1), 1)),
    [DEPTH],
  ],
  ['zipWith on the left', () => nested((s) => S.zipWith(s, [1, 1], add)), [DEPTH]],
  ['zipWith on the right', () => nested((s) => S.zipWith([1, 1], s, add)), [DEPTH]],
  [
    'mergeSorted',
    () =>
      S.take(
        nested((s, n) => merge(s, [n])),
        3,
      ),
    [0, 1, 2],
  ],
])('%s nests 100,000 deep', (_, make, expected) => {
  expect([...make()].join()).toBe(expected.join())
})

test('100,000 open sources are each closed once', () => {
  let closed = 0
  const endless = {
    [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => (closed++, {}) }),
  }
  expect(S.head(nested((s) => S.flatMap(s, () => endless)))).toEqual(O.some(1))
  expect(closed).toBe(DEPTH)
})

describe('a million values are traversed, in order,', () => {
  const million = S.range(0, 999_999)
  const check = (values) =>
    expect([values.length, values.every((n, i) => n === i)]).toEqual([1e6, true])

  test('in Either', () => check(S.traverse(E.Applicative)(million, E.right).right))
  test('by traverseEither', () => check(S.traverseEither(million, E.right).right))
  test('in IO', () => {
    let runs = 0
    check(S.traverse(IO.Applicative)(million, () => () => runs++)())
  })
})
