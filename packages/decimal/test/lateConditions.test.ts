import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as E from 'fp-ts/lib/Either.js'

const kinds = [
  ['binary', B, B.binary16, (n) => B.fromNumber(n)],
  ['decimal', G, G.decimal32, (n) => G.fromString(String(n), G.decimal128)],
]

describe.each(kinds)('a %s condition raised after the body has returned', (_, M, context, of) => {
  const third = (c) => M.div(of(1), of(3), c)
  const pole = (c) => M.div(of(1), of(0), c)

  test('throws each time if it is trapped', () => {
    const later = M.trap(context, ['inexact'], (c) => () => third(c)).right
    expect(later).toThrow(RangeError)
    expect(later).toThrow(/condition inexact was raised after trap had returned/)
  })

  test('does not throw if it is not', () => {
    const later = M.trap(context, ['overflow'], (c) => () => third(c)).right
    expect(later()).toEqual(third(context))
    expect(M.track(context, (c) => () => pole(c)).value()).toEqual(pole(context))
  })

  test('rejects an async result', async () => {
    const result = M.trap(context, ['divisionByZero'], async (c) => pole(await c))
    await expect(result.right).rejects.toThrow(/divisionByZero/)
  })

  test('leaves no rejection behind a Left', async () => {
    let dropped
    const twice = async (c) => [pole(c), pole(await c)]
    const result = M.trap(context, ['divisionByZero'], (c) => (dropped = twice(c)))
    expect(result.left._tag).toBe('DivisionByZero')
    await expect(dropped).resolves.toHaveLength(2)
  })

  test('reaches the enclosing track or trap', () => {
    const inner = (c) => M.track(c, (d) => () => third(d)).value
    expect(M.track(context, (c) => inner(c)()).flags.inexact).toBe(true)
    expect(M.trap(context, ['inexact'], (c) => inner(c)()).left._tag).toBe('Inexact')
    expect(M.trap(context, ['inexact'], inner).right).toThrow(/inexact/)
    const armed = (c) => M.trap(c, ['overflow'], (d) => () => third(d)).right
    expect(M.trap(context, ['inexact'], armed).right).toThrow(/inexact/)
  })
})

test('linspace that overflows throws when read late, and is a Left when read in the body', () => {
  const points = (c) => B.linspace(B.zero, B.fromNumber(1e6), 5, c)
  expect(() => [...B.trap(B.binary16, ['overflow'], points).right]).toThrow(/overflow/)
  expect(E.isLeft(B.trap(B.binary16, ['overflow'], (c) => [...points(c)]))).toBe(true)
})
