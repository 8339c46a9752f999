import { allOrNothing, fallible, guard, isTooLong, maxResultBits } from '../src/internal/index.js'
import { reading, right, twoTo } from '../src/internal/index.js'

// `npm run check:engines` meets the cap of 2^20 bits. Here it is V8's own, of 2^30.
const shifted = (bits) => 1n << BigInt(bits)
const PAST = 2 ** 31

test('V8 has room for every result', () => expect(maxResultBits()).toBe(134_217_728))

test('a refused bigint is TooLarge, and any other throw goes on', () => {
  const f = fallible((bits) => right(shifted(bits)))
  expect(f(PAST).left._tag).toBe('TooLarge')
  expect(() => f(0.5)).toThrow('not an integer')
  expect(f(3)).toEqual(right(8n))
  expect(f(PAST).left._tag).toBe('TooLarge')
})

test('only the outermost guard answers', () => {
  const inner = guard(shifted, () => 'inner')
  expect(inner(PAST)).toBe('inner')
  expect(guard(inner, () => 'outer')(PAST)).toBe('outer')
  expect(() => allOrNothing(inner)(PAST)).toThrow('BigInt')
})

test('a reader survives the end of the stack', () => {
  const forever = () => 1 + forever()
  expect(reading(forever, String)).toMatch('stack')
  expect(reading(() => shifted(PAST), String)).toMatch('bigint')
})

test("our own errors are not taken for the engine's", () => {
  expect(isTooLong(new RangeError('locale must be known, not "out of memory"'))).toBe(false)
  expect(isTooLong(undefined)).toBe(false)
})

test('twoTo is exact over the whole range of a number', () => {
  for (let k = 0, up = 1, down = 1; k <= 1075; k++, up *= 2, down /= 2)
    expect([twoTo(k), twoTo(-k)]).toEqual([up, down])
})
