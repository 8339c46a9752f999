import { orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { type Verdict, expecting } from '../conformance/Suite.js'
import { SEED, python } from './programs.js'

const CORRECTLY_ROUNDED = ['add', 'mul', 'div', 'sqrt', 'exp', 'log'] as const
const BOUNDED = [
  'pow',
  'sin',
  'cos',
  'tan',
  'sinh',
  'cosh',
  'tanh',
  'asin',
  'acos',
  'atan',
  'asinh',
  'acosh',
  'atanh',
] as const
const BINARY = ['add', 'mul', 'div', 'pow']
const MODES = { halfEven: 'RoundToNearest', floor: 'RoundDown', trunc: 'RoundToZero' } as const

const SCRIPT = `
import gmpy2, json, sys, operator
for name, precision, mode, parts in json.load(sys.stdin):
    gmpy2.set_context(gmpy2.context(precision=200))
    xs = [gmpy2.mpfr(float(part)) for part in parts]
    zs = [gmpy2.mpc(xs[i], xs[i + 1]) for i in range(0, len(xs), 2)]
    target = gmpy2.context(precision=precision, round=getattr(gmpy2, mode))
    # gmpy2's sqrt rounds the imaginary part to nearest in every mode, so its parts are rounded here.
    gmpy2.set_context(gmpy2.context(precision=2000) if name == 'sqrt' else target)
    r = (operator.pow if name == 'pow' else getattr(gmpy2, name))(*zs)
    print(*(format(target.mul(part, 1), 'a') for part in (r.real, r.imag)))`

/** Within 2 units in the last place of `scale`. A zero, an infinity or a NaN must be one in both. */
const isClose = (x: B.Float, y: B.Float, scale: B.Float, context: B.Context): boolean =>
  B.Eq.equals(x, y) ||
  (B.isNaN(x) && B.isNaN(y)) ||
  (!B.isZero(scale) &&
    B.lte(B.abs(B.sub(x, y, B.binary128)), B.ldexp(B.ulp(scale, context), 1, context)))

/** The complex functions against MPC, through gmpy2: at random, and on a grid of special values. */
export function* complex(): Generator<Verdict> {
  const part = T.floatWith({ context: B.ieee(4, 40), finite: true }).map(B.toNumber)
  const random = fc.sample(
    fc.tuple(
      fc.array(part, { minLength: 4, maxLength: 4 }),
      fc.integer({ min: 2, max: 200 }),
      fc.constantFrom('halfEven', 'floor', 'trunc'),
    ),
    { seed: SEED, numRuns: 300 },
  )
  const edges = [0, -0, 1, -1, 0.5, -2, Infinity, -Infinity, NaN]
  const grid = edges.flatMap((re) =>
    edges.map((im) => [[re, im, 3, -0.5], 53, 'halfEven'] as const),
  )
  const cases = [...CORRECTLY_ROUNDED, ...BOUNDED]
    .flatMap((name) =>
      [...random, ...(name === 'pow' ? [] : grid)].map(([parts, precision, rounding]) => ({
        name,
        precision,
        rounding,
        parts: parts.slice(0, BINARY.includes(name) ? 4 : 2),
      })),
    )
    .filter(({ name, parts }) => name !== 'pow' || parts[0] !== 0 || parts[1] !== 0)
  const text = (n: number): string => (Object.is(n, -0) ? '-0' : String(n))
  const answers = python(
    SCRIPT,
    JSON.stringify(
      cases.map(({ name, precision, rounding, parts }) => [
        name,
        precision,
        MODES[rounding],
        parts.map(text),
      ]),
    ),
  )

  for (const [index, { name, precision, rounding, parts }] of cases.entries()) {
    const context = B.context({ precision, rounding })
    const [z, w] = [0, 2].map((at) =>
      Z.make(B.fromNumber(parts[at] ?? 0), B.fromNumber(parts[at + 1] ?? 0)),
    )
    const ours = BINARY.includes(name)
      ? Z[name as 'add'](z, w, context)
      : Z[name as 'exp'](z, context)
    const [re, im] = answers[index].split(' ').map((hex) => orThrow(B.fromHex(hex)))
    // C99 leaves open the sign of a zero or an infinity that stands beside a NaN, or comes of two infinities.
    const isSignOpen =
      parts.some(Number.isNaN) ||
      !Number.isFinite(parts[1]) ||
      (name.includes('tan') && !Number.isFinite(parts[0])) ||
      B.isNaN(re) ||
      B.isNaN(im)
    const agrees = (x: B.Float, y: B.Float): boolean => {
      const [a, b] = isSignOpen && (B.isZero(y) || !B.isFinite(y)) ? [B.abs(x), B.abs(y)] : [x, y]
      const scale =
        name === 'pow'
          ? B.max(B.abs(re), B.abs(im))
          : (BOUNDED as ReadonlyArray<string>).includes(name)
            ? b
            : B.zero
      return isClose(a, b, scale, context) || (rounding === 'floor' && B.equals(a, b))
    }
    const id = `${name}(${parts.map(text).join(', ')}) at ${precision} bits, ${rounding}`
    yield expecting(
      id,
      agrees(ours.re, re) && agrees(ours.im, im) ? answers[index] : Z.Show.show(ours),
      answers[index],
    )
  }
}
