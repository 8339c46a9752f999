import * as S from '@exact-ts/stream'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as N from 'fp-ts/lib/number.js'
import { upTo } from '../../../tooling/test/support.js'

// A random program runs twice, on Stream and on plain loops. Every opening, reading, closing and
// callback is logged, one of them may throw, and the two logs must be the same.

/** Reads two sources by hand, and closes those that have not ended, the first one first. */
function* sideBySide(sources, body) {
  const open = sources.map((source) =>
    (function* () {
      for (const x of source) yield x
    })(),
  )
  const closing = open.map((iterator) => ({
    [Symbol.iterator]: () => ({ next: () => ({}), return: () => iterator.return() }),
  }))
  for (const second of closing[1])
    for (const first of closing[0]) {
      yield* body(...open)
      return [first, second]
    }
}

const loops = {
  *map(xs, f) {
    for (const x of xs) yield f(x)
  },
  *filter(xs, f) {
    for (const x of xs) if (f(x)) yield x
  },
  *flatMap(xs, f) {
    for (const x of xs) for (const y of f(x)) yield y
  },
  concat: (xs, ys) => loops.flatMap([xs, ys], (zs) => zs),
  filterMap: (xs, f) => loops.flatMap(xs, (x) => [f(x)].filter(O.isSome).map(({ value }) => value)),
  mapWithIndex: (xs, f, i = 0) => loops.map(xs, (x) => f(i++, x)),
  drop: (xs, n) => loops.filter(xs, () => n-- <= 0),
  dropWhile: (xs, f, isPast = false) => loops.filter(xs, (x) => (isPast ||= !f(x))),
  *take(xs, n) {
    if (n > 0)
      for (const x of xs) {
        yield x
        if (--n === 0) return
      }
  },
  *takeWhile(xs, f) {
    for (const x of xs) {
      if (!f(x)) return
      yield x
    }
  },
  *scan(xs, state, f) {
    yield state
    for (const x of xs) yield (state = f(state, x))
  },
  *windows(xs, n, seen = []) {
    for (const x of xs) if (seen.push(x) >= n) yield seen.slice(-n)
  },
  *chunksOf(xs, n, held = []) {
    for (const x of xs) if (held.push(x) === n) yield held.splice(0)
    if (held.length > 0) yield held
  },
  zipWith: (xs, ys, f) =>
    sideBySide([xs, ys], function* (a, b) {
      for (let x, y; !(x = a.next()).done && !(y = b.next()).done;) yield f(x.value, y.value)
    }),
  mergeSorted:
    ({ compare }) =>
    (xs, ys) =>
      sideBySide([xs, ys], function* (a, b) {
        for (let x = a.next(), y = b.next(); !x.done || !y.done;) {
          const isSecond = x.done || (!y.done && compare(x.value, y.value) > 0)
          yield isSecond ? y.value : x.value
          if (isSecond) y = b.next()
          else x = a.next()
        }
      }),
  reduce(xs, state, f) {
    for (const x of xs) state = f(state, x)
    return state
  },
  findFirst(xs, f) {
    for (const x of xs) if (f(x)) return O.some(x)
    return O.none
  },
  lookup: (xs, n) => loops.findFirst(xs, () => n-- === 0),
  every: (xs, f) => O.isNone(loops.findFirst(xs, (x) => !f(x))),
}

const sum = (xs) => xs.reduce((a, b) => a + b)

/** Each takes the module, a maker of logged callbacks, a small number and makers of two streams. */
const STAGES = {
  map: (M, spy, n, a) =>
    M.map(
      a(),
      spy((x) => x + n),
    ),
  mapWithIndex: (M, spy, n, a) =>
    M.mapWithIndex(
      a(),
      spy((i, x) => i * n + x),
    ),
  filter: (M, spy, n, a) =>
    M.filter(
      a(),
      spy((x) => x % 3 !== n),
    ),
  filterMap: (M, spy, n, a) =>
    M.filterMap(
      a(),
      spy((x) => (x === n ? O.none : O.some(x + 1))),
    ),
  take: (M, _, n, a) => M.take(a(), n),
  drop: (M, _, n, a) => M.drop(a(), n),
  takeWhile: (M, spy, n, a) =>
    M.takeWhile(
      a(),
      spy((x) => x !== n),
    ),
  dropWhile: (M, spy, n, a) =>
    M.dropWhile(
      a(),
      spy((x) => x !== n),
    ),
  scan: (M, spy, n, a) =>
    M.scan(
      a(),
      n,
      spy((s, x) => s + x),
    ),
  windows: (M, spy, n, a) => M.map(M.windows(a(), n + 1), spy(sum)),
  chunksOf: (M, spy, n, a) => M.map(M.chunksOf(a(), n + 1), spy(sum)),
  concat: (M, _, __, a, b) => M.concat(a(), b()),
  flatMap: (M, spy, _, a, b) => M.flatMap(a(), spy(b)),
  zipWith: (M, spy, _, a, b) =>
    M.zipWith(
      a(),
      b(),
      spy((x, y) => x + y),
    ),
  mergeSorted: (M, spy, _, a, b) => M.mergeSorted({ compare: spy(N.Ord.compare) })(a(), b()),
}

const SINKS = {
  reduce: (M, spy, xs) =>
    M.reduce(
      xs,
      0,
      spy((s, x) => s + x),
    ),
  findFirst: (M, spy, xs) =>
    M.findFirst(
      xs,
      spy((x) => x > 2),
    ),
  every: (M, spy, xs) =>
    M.every(
      xs,
      spy((x) => x < 4),
    ),
  lookup: (M, _, xs) => M.lookup(xs, 3),
  loop: (_, spy, xs) =>
    loops.findFirst(
      xs,
      spy((x) => x === 5),
    ),
}

const leaf = fc.record({
  values: fc.array(fc.nat(5), { maxLength: 4 }),
  form: fc.constantFrom('logged', 'logged', 'array', 'typed'),
})
const tree = (depth) =>
  depth === 0
    ? leaf
    : fc.record({
        stage: fc.constantFrom(...Object.keys(STAGES)),
        n: fc.nat(3),
        parts: fc.tuple(tree(depth - 1), depth > 1 ? fc.oneof(leaf, tree(depth - 2)) : leaf),
      })

const logOf = (M, program, sink, failsAt) => {
  const log = []
  const note = (...event) => {
    if (log.push(event.join(' ')) > failsAt) throw new Error(`at ${log.length}`)
  }
  const spyAs =
    (name) =>
    (f) =>
    (...args) => (note(name, args.slice(0, f.length || 1)), f(...args))
  const logged = (name, values) => ({
    [Symbol.iterator]() {
      note(name, 'open')
      const iterator = values.values()
      return {
        next: () => (note(name, 'next'), iterator.next()),
        return: () => (note(name, 'close'), {}),
      }
    },
  })
  const build = ({ stage, n, parts, values, form }, name) => {
    if (stage)
      return STAGES[stage](
        M,
        spyAs(name),
        n,
        ...parts.map((part, i) => () => build(part, name + i)),
      )
    return form === 'logged'
      ? logged(name, values)
      : form === 'array'
        ? values
        : Float64Array.from(values)
  }
  const stream = build(program, 's')
  log.push('built')
  try {
    return [SINKS[sink](M, spyAs('sink'), stream), log]
  } catch (error) {
    return [error.message, log]
  }
}

test.each(Object.keys(SINKS))('effects come in the order of the plain loop, up to %s', (sink) =>
  fc.assert(
    fc.property(
      fc.oneof(tree(1), tree(2), tree(4)),
      fc.oneof(fc.constant(Infinity), fc.nat(30)),
      (program, failsAt) => {
        expect(logOf(S, program, sink, failsAt)).toEqual(logOf(loops, program, sink, failsAt))
      },
    ),
    { numRuns: 600 },
  ),
)

test.each([
  ['iterate', (f) => S.iterate(0, (n) => f(n + 1)), [1, 2]],
  ['unfold', (f) => S.unfold(0, (n) => O.some([f(n), n + 1])), [0, 1, 2]],
  ['alt', (f) => S.alt([0, 1, 2], f), []],
])('%s computes only the values that are read', (_, make, calls) => {
  const f = jest.fn((n) => n)
  const stream = S.take(make(f), 3)
  expect([S.toReadonlyArray(stream), [...stream]]).toEqual([upTo(0, 2), upTo(0, 2)])
  expect(f.mock.calls.flat()).toEqual([...calls, ...calls])
})

test.each([
  [
    'traverseEither',
    (xs) => S.traverseEither(xs, (n) => (n < 2 ? E.right(n) : E.left(n))),
    E.left(2),
  ],
  ['some', (xs) => S.some(xs, (n) => n === 2), true],
  ['getEq', (xs) => S.getEq(N.Eq).equals(xs, [0, 1]), false],
])('%s stops an endless source at the answer', (_, read, answer) => {
  const log = []
  function* counting() {
    try {
      for (;;) yield log.push(log.length) - 1
    } finally {
      log.push('closed')
    }
  }
  expect([read(counting()), log]).toEqual([answer, [0, 1, 2, 'closed']])
})

test('an iterator stays ended after it is closed or has thrown', () => {
  const [closed, failed] = [String, JSON.parse].map((f) => S.map(['?', '1'], f)[Symbol.iterator]())
  closed.return()
  expect(() => failed.next()).toThrow()
  expect([[...closed], [...failed]]).toEqual([[], []])
})

test('a callback cannot move its own iterator', () => {
  const iterator = S.map([1, 2], () => iterator.next())[Symbol.iterator]()
  expect(() => iterator.next()).toThrow(/its own callback/)
})

test('an array is read as for...of reads it', () => {
  const queue = [3]
  expect(S.size(S.map(queue, (n) => n > 0 && queue.push(n - 1)))).toBe(4)
  const odd = Object.assign([1, 2, 3], { [Symbol.iterator]: () => ['own'].values() })
  expect(S.last(odd)).toEqual(O.some('own'))
})
