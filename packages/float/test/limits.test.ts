import * as B from '@exact-ts/float'
import * as S from '@exact-ts/float/special'

const n = B.fromNumber
const trapped = (body) => B.trap(B.binary64, ['invalid'], body).left?._tag

test('trap tells work past the limits from a value outside the domain', () => {
  expect(trapped((c) => S.jn(n(1e5), 100000, c))).toBe('TooLarge')
  expect(trapped((c) => B.track(c, (inner) => S.jn(n(1e5), 100000, inner)))).toBe('TooLarge')
  expect(trapped((c) => S.yn(n(-1), 100000, c))).toBe('OutOfDomain')
})

test('track shows work past the limits as invalid, and nothing more', () =>
  expect(B.track(B.binary64, (c) => S.jn(n(1e5), 100000, c))).toEqual(
    B.track(B.binary64, (c) => B.sqrt(n(-1), c)),
  ))
