import { Stream } from '@exact-ts/core'
import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import { forAll } from '../../tooling/test/support.js'

const isSmall = (n) => n < 5
const before = (xs) => (xs.every(isSmall) ? xs.length : xs.findIndex((n) => !isSmall(n)))
const total = (xs) => xs.reduce((a, b) => a + b, 0)

const operations = [
  ['take', [3], (xs) => xs.slice(0, 3)],
  ['drop', [3], (xs) => xs.slice(3)],
  ['takeWhile', [isSmall], (xs) => xs.slice(0, before(xs))],
  ['dropWhile', [isSmall], (xs) => xs.slice(before(xs))],
  ['map', [String], (xs) => xs.map(String)],
  ['filter', [isSmall], (xs) => xs.filter(isSmall)],
  ['scan', [0, (a, b) => a + b], (xs) => [0, ...xs.map((_, i) => total(xs.slice(0, i + 1)))]],
  ['zip', ['abc'], (xs) => xs.slice(0, 3).map((x, i) => [x, 'abc'[i]])],
]

const counter = () => {
  const log = { pulled: 0, closed: 0 }
  const source = {
    *[Symbol.iterator]() {
      try {
        for (;;) yield log.pulled++
      } finally {
        log.closed++
      }
    },
  }
  return { log, source }
}

describe.each(operations)('%s', (name, args, onArrays) => {
  test('does what arrays do, in both calling styles, each time it is read', () =>
    forAll(fc.array(fc.nat(7)), (xs) => {
      const stream = Stream[name](xs, ...args)
      expect([[...stream], [...stream], [...pipe(xs, Stream[name](...args))]]).toEqual(
        Array(3).fill(onArrays(xs)),
      )
    }))

  test('reads nothing early, and closes its source', () => {
    const { log, source } = counter()
    const stream = Stream[name](source, ...args)
    expect(log.pulled).toBe(0)
    expect([...Stream.take(stream, 2)]).toHaveLength(2)
    expect(log.closed).toBe(1)
  })
})

test.each([0, 1, 4])('take(%d) reads no more than it gives', (count) => {
  const { log, source } = counter()
  Stream.toReadonlyArray(Stream.take(source, count))
  expect(log.pulled).toBe(count)
})

test('zip closes the longer source', () => {
  const { log, source } = counter()
  expect([...Stream.zip('a', source)]).toEqual([['a', 0]])
  expect(log).toEqual({ pulled: 1, closed: 1 })
})

test.each([-1, 1.5, NaN])('a count of %d is refused', (count) => {
  expect(() => Stream.take([], count)).toThrow(RangeError)
  expect(() => Stream.drop([], count)).toThrow(RangeError)
})

test('flatMap counts its values, and take may have no end', () => {
  expect([...Stream.flatMap('abc', (x, i) => [x + i])]).toEqual(['a0', 'b1', 'c2'])
  expect([...Stream.take(Stream.take(Stream.repeat('x'), Infinity), 2)]).toEqual(['x', 'x'])
})

test('streams are equal only if they end together', () => {
  const { equals } = Stream.getEq({ equals: (a, b) => a.toLowerCase() === b.toLowerCase() })
  expect([equals('ab', 'AB'), equals('a', 'ab'), equals('ab', 'a')]).toEqual([true, false, false])
  const endless = Stream.repeat('x')
  expect(equals(endless, endless)).toBe(true)
})

test('an iterator is closed as for...of closes it', () => {
  const iterator = Stream.map([1, 2], String)[Symbol.iterator]()
  expect(iterator.return(5)).toEqual({ value: 5, done: true })
  const withoutReturn = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) }
  expect([...Stream.take(withoutReturn, 2)]).toEqual([1, 1])
})

test('a typed array with an iterator of its own is read through it', () => {
  const numbers = Object.assign(Float64Array.of(1, 2), { [Symbol.iterator]: () => [7].values() })
  expect([...Stream.map(numbers, String)]).toEqual(['7'])
})

test.each([
  [() => Stream.take([], -1), 'count must'],
  [() => Stream.chunksOf([], 0), 'size must'],
  [() => Stream.range(0.5, 1), 'start must'],
  [() => Stream.range(0, 2 ** 53), 'end must be a number below 2^53'],
  [() => Stream.range(0n, 0.5), 'end must be a bigint'],
  [() => Stream.range(0, '5'), 'expected a number'],
  [() => Stream.map(5, String), 'expected an Iterable'],
  [() => [...Stream.compact([1])], 'fromNullable'],
  [() => Stream.traverseEither([1], () => undefined), 'fromOption'],
])('a wrong argument is named: %#', (call, message) => expect(call).toThrow(message))
