import { dual } from '@exact-ts/core'
import { brief, foldBalanced, lazyKernel } from '@exact-ts/core/internal'
import fc from 'fast-check'
import { forAll } from '../../tooling/test/support.js'

test('dual counts arguments, so undefined is one and extra ones are ignored', () => {
  const pair = dual((a, b) => [a, b])
  expect(pair(1, undefined)).toEqual([1, undefined])
  expect([1, 2].map(pair('b'))).toEqual([
    [1, 'b'],
    [2, 'b'],
  ])
})

test('foldBalanced keeps the order', () =>
  forAll(fc.array(fc.string(), { maxLength: 70, size: 'max' }), (xs) => {
    expect(foldBalanced(xs, '', (a, b) => a + b)).toBe(xs.join(''))
  }))

test('brief shortens long values', () => {
  expect(brief(10n ** 60n)).toBe('100000000000000000...000000000000000000')
  expect(brief(-(10n ** 100000n))).toMatch(/^-\(an integer of about 1000\d\d digits\)$/)
  expect(brief('a\n')).toBe('"a\\n"')
  expect(brief(Object.create(null))).toBe('an object')
})

test('a kernel that does not compile gives way to its fallback', () => {
  expect(lazyKernel('????', () => 'kernel', 'plain')()).toBe('plain')
  expect(lazyKernel('?1`1r1l@???', () => 'kernel', 'plain')()).toBe('kernel')
})
