import { Stream } from '@exact-ts/core'
import * as S from '@exact-ts/stream'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as Identity from 'fp-ts/lib/Identity.js'
import * as O from 'fp-ts/lib/Option.js'
import * as A from 'fp-ts/lib/ReadonlyArray.js'
import * as State from 'fp-ts/lib/State.js'
import { getApplicativeComposition } from 'fp-ts/lib/Applicative.js'
import { identity, pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as Text from 'fp-ts/lib/string.js'
import { forAll, upTo } from '../../../tooling/test/support.js'

const list = fc.array(fc.nat(9), { maxLength: 5 })
const either = fc.oneof(fc.nat(9).map(E.left), fc.nat(9).map(E.right))
const option = either.map(O.fromEither)
const unary = (result) => fc.func(result).map((f) => (a) => f(a))
const [toNumber, toList, toBoolean] = [fc.nat(9), list, fc.boolean()].map(unary)
const functions = fc.array(toNumber, { maxLength: 3 })
const size = fc.integer({ min: 1, max: 6 })
const show = (a, b) => `(${a} ${b})`

/** The value with each stream in it read into an array. */
const plain = (x) => {
  if (typeof x !== 'object') return x
  if (Symbol.iterator in x) return Array.from(x, plain)
  return Object.fromEntries(Object.entries(x).map(([key, part]) => [key, plain(part)]))
}

const forms = fc.constantFrom(
  identity,
  (xs) => Float64Array.from(xs),
  (xs) => ({ [Symbol.iterator]: () => xs.values() }),
  (xs) => S.concat(xs.slice(0, 2), S.flatMap(xs.slice(2), S.of)),
)

test('the entry point and the namespace offer the same', () =>
  expect({ ...S }).toEqual({ ...Stream }))

const windowsOf = (n) => (xs) => xs.map((_, i) => xs.slice(i, i + n)).filter((w) => w.length === n)

test.each([
  ['mapWithIndex', [fc.constant(show)]],
  ['flatMap', [fc.func(list)]],
  ['filterMap', [unary(option)]],
  ['partition', [toBoolean]],
  ['partitionMap', [unary(either)]],
  ['concat', [list]],
  ['alt', [list.map((xs) => () => xs)]],
  ['chunksOf', [size]],
  ['windows', [size], windowsOf],
  ['zipWith', [list, fc.constant(show)], (ys, f) => (xs) => A.zipWith(xs, ys, f)],
  ['reduce', [fc.nat(), fc.constant(show)]],
  ['reduceRight', [fc.nat(), fc.constant(show)]],
  ['findFirst', [toBoolean]],
  ['some', [toBoolean]],
  ['every', [toBoolean]],
  ['lookup', [fc.integer({ min: -2, max: 6 })]],
  ['bindTo', [fc.constant('a')]],
  ['tap', [toList], A.chainFirst],
  ['traverseEither', [unary(either)], E.traverseArray],
])(
  '%s does what it does on arrays, in both styles, each time it is read',
  (name, args, oracle = A[name]) =>
    forAll(list, forms, fc.tuple(...args), (xs, form, rest) => {
      const result = S[name](form(xs), ...rest)
      expect(plain([result, result, S[name](...rest)(form(xs))])).toEqual(
        Array(3).fill(oracle(...rest)(xs)),
      )
    }),
)

const comprehension = (M, xs, f, ys) =>
  pipe(
    M.Do,
    M.bind('a', () => xs),
    M.bind('b', ({ a }) => f(a)),
    M.apS('c', ys),
    M.let('d', ({ a, c }) => a + c),
    M.flatMap((record) => M.map(() => record)(M.guard(record.d > record.b))),
  )

test.each([
  ['size', [list], (M, xs) => M.size(xs)],
  ['last', [list], (M, xs) => M.last(xs)],
  ['flatten', [fc.array(list)], (M, xss) => M.flatten(xss)],
  ['lookup, index first', [size, list], (M, i, xs) => M.lookup(i, xs)],
  ['ap', [functions, list], (M, fs, xs) => [M.ap(xs)(fs), M.Apply.ap(fs, xs)]],
  [
    'foldMap',
    [list],
    (M, xs) => [M.foldMap(Text.Monoid)(String)(xs), M.Foldable.foldMap(Text.Monoid)(xs, String)],
  ],
  [
    'Foldable',
    [list],
    (M, xs) => [M.Foldable.reduce(xs, 0, show), M.Foldable.reduceRight(xs, 0, show)],
  ],
  [
    'Compactable',
    [fc.array(option), fc.array(either)],
    (M, os, es) => [M.Compactable.compact(os), M.Compactable.separate(es)],
  ],
  [
    'Unfoldable',
    [size],
    (M, n) => M.Unfoldable.unfold(n, (k) => (k > 1 ? O.some([-k, k - 1]) : O.none)),
  ],
  ['getMonoid', [list, list], (M, xs, ys) => [M.getMonoid().concat(xs, ys), M.getMonoid().empty]],
  [
    'getEq',
    [list, size, size],
    (M, xs, i, j) =>
      [xs.slice(0, j), xs.slice(j)].map((ys) => M.getEq(N.Eq).equals(xs.slice(0, i), ys)),
  ],
  ['Do', [list, toList, list], comprehension],
  ['traverse in Option', [list, unary(option)], (M, xs, f) => M.traverse(O.Applicative)(f)(xs)],
  [
    'traverse in arrays',
    [list, toList],
    (M, xs, f) => M.Traversable.traverse(A.Applicative)(xs, f),
  ],
  ['traverse in itself', [list, toList], (M, xs, f) => M.traverse(M.Applicative)(f)(xs)],
  [
    'traverse in State',
    [fc.array(fc.nat())],
    (M, xs) => M.traverse(State.Applicative)((a) => (s) => [s, show(s, a)])(xs)(''),
  ],
  [
    'sequence, keeping all errors',
    [fc.array(either.map(E.mapLeft(String)))],
    (M, es) => M.sequence(E.getApplicativeValidation(Text.Semigroup))(es),
  ],
])('%s agrees with ReadonlyArray', (_, args, program) =>
  forAll(...args, (...values) => {
    expect(plain(program(S, ...values))).toEqual(program(A, ...values))
  }),
)

describe('laws', () => {
  const { map, ap, of, chain } = S.Monad
  const { alt, zero } = S.Alternative
  const { filter, filterMap } = S.Filterable
  const { traverse } = S.Traversable
  const { concat, empty } = S.getMonoid()
  const stream = fc.tuple(forms, list).map(([form, xs]) => form(xs))
  const compose = (f) => (g) => (a) => f(g(a))
  const both = getApplicativeComposition(O.Applicative, E.Applicative)

  test.each([
    ['Functor identity', [stream], (s) => [map(s, identity), s]],
    [
      'Functor composition',
      [stream, toNumber, toNumber],
      (s, f, g) => [map(map(s, g), f), map(s, compose(f)(g))],
    ],
    [
      'Apply composition',
      [functions, functions, stream],
      (f, g, s) => [ap(ap(map(f, compose), g), s), ap(f, ap(g, s))],
    ],
    ['Applicative identity', [stream], (s) => [ap(of(identity), s), s]],
    ['Applicative homomorphism', [toNumber, size], (f, a) => [ap(of(f), of(a)), of(f(a))]],
    [
      'Applicative interchange',
      [functions, size],
      (fs, a) => [
        ap(fs, of(a)),
        ap(
          of((f) => f(a)),
          fs,
        ),
      ],
    ],
    ['Monad left identity', [size, toList], (a, f) => [chain(of(a), f), f(a)]],
    ['Monad right identity', [stream], (s) => [chain(s, of), s]],
    [
      'Monad associativity',
      [stream, toList, toList],
      (s, f, g) => [chain(chain(s, f), g), chain(s, (a) => chain(f(a), g))],
    ],
    [
      'Alt associativity',
      [stream, stream, stream],
      (a, b, c) => [
        alt(
          alt(a, () => b),
          () => c,
        ),
        alt(a, () => alt(b, () => c)),
      ],
    ],
    ['Alternative identity', [stream], (s) => [alt(zero(), () => alt(s, zero)), s]],
    ['Alternative annihilation', [stream], (s) => [ap(zero(), s), zero()]],
    [
      'Alternative distributivity',
      [functions, functions, stream],
      (f, g, s) => [
        ap(
          alt(f, () => g),
          s,
        ),
        alt(ap(f, s), () => ap(g, s)),
      ],
    ],
    ['Filterable identity', [stream], (s) => [filterMap(s, O.some), s]],
    [
      'Filterable composition',
      [stream, toBoolean, toBoolean],
      (s, p, q) => [filter(filter(s, p), q), filter(s, (a) => p(a) && q(a))],
    ],
    [
      'Traversable identity',
      [stream, toNumber],
      (s, f) => [traverse(Identity.Applicative)(s, f), map(s, f)],
    ],
    [
      'Traversable naturality',
      [stream, unary(either)],
      (s, f) => [
        O.fromEither(traverse(E.Applicative)(s, f)),
        traverse(O.Applicative)(s, compose(O.fromEither)(f)),
      ],
    ],
    [
      'Traversable composition',
      [stream, unary(option), unary(either)],
      (s, f, g) => [
        traverse(both)(s, compose(O.map(g))(f)),
        O.map(traverse(E.Applicative)(g))(traverse(O.Applicative)(s, f)),
      ],
    ],
    ['Monoid identity', [stream], (s) => [concat(empty, concat(s, empty)), s]],
    [
      'Monoid associativity',
      [stream, stream, stream],
      (a, b, c) => [concat(concat(a, b), c), concat(a, concat(b, c))],
    ],
  ])('%s', (_, args, sides) =>
    forAll(...args, (...values) => {
      const [left, right] = plain(sides(...values))
      expect(left).toEqual(right)
    }),
  )
})

test('mergeSorted is a stable sort of the two', () =>
  forAll(list, list, (...lists) => {
    const compare = (a, b) => Math.sign(a.n - b.n)
    const [xs, ys] = lists.map((ns, side) => ns.map((n) => ({ n, side })).sort(compare))
    const merge = S.mergeSorted({ compare })
    expect(plain([merge(xs, ys), merge(ys)(xs)])).toEqual(
      Array(2).fill([...xs, ...ys].sort(compare)),
    )
  }))

describe('range', () => {
  const bound = fc.integer({ min: -5, max: 5 })
  const SAFE = Number.MAX_SAFE_INTEGER

  test('includes both ends, and is empty if they cross', () =>
    forAll(bound, bound, (a, b) => {
      expect([...S.range(a, b)]).toEqual(upTo(a, b))
      expect([...S.range(a, b + 0.5)]).toEqual(upTo(a, b))
      expect([...S.range(BigInt(a), BigInt(b))]).toEqual(upTo(a, b).map(BigInt))
    }))

  test('never gives an unsafe number', () => {
    const endless = S.range(SAFE - 1, Infinity)
    expect([...S.take(endless, 2)]).toEqual([SAFE - 1, SAFE])
    expect(() => S.size(endless)).toThrow(/start it with a bigint/)
    expect(S.lookup(S.range(BigInt(SAFE), Infinity), 2)).toEqual(O.some(2n ** 53n + 1n))
  })

  test.each([
    [0.5, 2],
    [NaN, 2],
    [-Infinity, 2],
    [0, NaN],
    [0, 2 ** 53],
    [0, 2n],
    [0n, NaN],
  ])('refuses %p to %p', (start, end) => expect(() => S.range(start, end)).toThrow(RangeError))
})

test.each([0, -1, 1.5, NaN, Infinity])('a size of %d is refused', (n) => {
  expect(() => S.windows([], n)).toThrow(RangeError)
  expect(() => S.chunksOf([], n)).toThrow(RangeError)
})

test.each([-1, 0.5, NaN, Infinity])('an endless stream has nothing at %d', (index) =>
  expect(S.lookup(S.repeat(1), index)).toEqual(O.none),
)

test('undefined is a value like any other', () => {
  const holes = S.concat(Array(2), S.of(undefined))
  expect([S.size(holes), S.last(holes), S.size(S.zip(holes, holes))]).toEqual([
    3,
    O.some(undefined),
    3,
  ])
})

test('what is not a stream or a fold is named', () => {
  expect(() => S.size(S.flatMap([1], (n) => n))).toThrow(/expected an Iterable, not 1/)
  expect(() => [...S.map(null, String)]).toThrow(/expected an Iterable, not null/)
  expect(() => S.reduce([1], 0, undefined)).toThrow(/needs a function/)
})

test.each([
  ['Functor', 'map'],
  ['Pointed', 'of'],
  ['Apply', 'map ap'],
  ['Applicative', 'map ap of'],
  ['Chain', 'map ap chain'],
  ['Alt', 'map alt'],
  ['Zero', 'zero'],
  ['Foldable', 'reduce foldMap reduceRight'],
  ['Compactable', 'compact separate'],
  ['Unfoldable', 'unfold'],
])('%s has the members that fp-ts asks for', (name, members) =>
  expect(S[name]).toEqual({
    URI: 'exact-ts/Stream',
    ...Object.fromEntries(members.split(' ').map((key) => [key, S[key] ?? S.flatMap])),
  }),
)
