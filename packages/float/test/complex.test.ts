import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import { ComplexFromStruct, parseComplex } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import { fault, forAll, obeys, value } from '../../tooling/test/support.js'

// `npm run oracles` holds every function against MPC.

const finite = T.complexWith({ context: B.ieee(10, 60), finite: true })
const exact = (x) => value(B.toFraction(x))
const read = (text) => value(parseComplex(text, B.binary64))

test('mul, div and dot round each part of the exact result once, to its own context', () =>
  forAll(
    finite,
    finite.filter((w) => !Z.isZero(w)),
    T.floatContext(),
    T.floatContext(),
    (z, w, re, im) => {
      const [a, b, c, d] = [z.re, z.im, w.re, w.im].map(exact)
      const [ac, bd, ad, bc, norm] = [
        F.mul(a, c),
        F.mul(b, d),
        F.mul(a, d),
        F.mul(b, c),
        F.add(F.mul(c, c), F.mul(d, d)),
      ]
      for (const [f, x, y] of [
        [Z.mul, F.sub(ac, bd), F.add(ad, bc)],
        [Z.div, F.Field.div(F.add(ac, bd), norm), F.Field.div(F.sub(bc, ad), norm)],
        [(p, q, context) => Z.dot([p], [q], context), F.add(ac, bd), F.sub(ad, bc)],
      ])
        expect(
          Z.equals(f(z, w, { re, im }), Z.make(B.fromFraction(x, re), B.fromFraction(y, im))),
        ).toBe(true)
    },
  ))

test('the root of an exact square is that number, rounded', () =>
  forAll(
    finite.filter((z) => B.gt(z.re, 0n)),
    T.floatContext(),
    (z, context) =>
      Z.equals(Z.sqrt(Z.mul(z, z, B.context({ precision: 5000 })), context), Z.round(z, context)),
  ))

test.each([
  ['exp', 'log'],
  ['sin', 'asin'],
  ['cos', 'acos'],
  ['tan', 'atan'],
  ['sinh', 'asinh'],
  ['cosh', 'acosh'],
  ['tanh', 'atanh'],
])('%s undoes %s', (f, inverse) => {
  const wide = B.context({ precision: 300 })
  forAll(
    T.complexWith({ context: B.ieee(5, 30), finite: true }).filter(
      (z) => !B.isZero(z.re) && !B.isZero(z.im),
    ),
    (z) => Z.equals(Z[f](Z[inverse](z, wide), B.binary64), z),
  )
})

test.each([
  ['sqrt', '-inf+1i', '0+Infinityi'],
  ['log', '-1-0i', '0-3.141592653589793i'],
  ['log', '-0+0i', '-Infinity+3.141592653589793i'],
  ['exp', '-inf+2i', '-0+0i'],
  ['acos', '2-0i', '0+1.3169578969248168i'],
  ['atanh', '1+0i', 'Infinity+0i'],
  ['atan', '-0+2i', '-1.5707963267948966+0.5493061443340549i'],
  ['tanh', '1e300+1i', '1+0i'],
  ['reciprocal', 'inf+1i', '0+0i'],
  ['sign', '3-4i', '0.6-0.8i'],
])('%s(%s) is %s', (name, text, expected) =>
  expect(Z.toString(Z[name](read(text), B.binary64), B.binary64)).toBe(expected),
)

test('text', () => {
  expect(
    ['2+3j', '-i', ' (1½ − 1/4 i) ', '1-1/2i', '3i+2', '1e-3', '2*I'].map((text) =>
      Z.toString(read(text), B.binary64),
    ),
  ).toEqual(['2+3i', '0-1i', '1.5-0.25i', '1-0.5i', '2+3i', '0.001+0i', '0+2i'])
  expect(
    ['1+2', 'i+i', '1++2i', '(1+i', '1+', '1,000i'].map(parseComplex(B.binary64)).map(fault),
  ).toEqual(['syntax', 'syntax', 'syntax', 'syntax', 'syntax', 'ambiguous'])
  forAll(T.complex(), (z) =>
    expect(value(parseComplex(Z.toString(z, B.binary128), B.binary128))).toEqual(z),
  )
})

describe('the codec', () => obeys(T.codecLaws(ComplexFromStruct, Z.Eq, T.complex())))
