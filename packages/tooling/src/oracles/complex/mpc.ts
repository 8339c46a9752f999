import { orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { python } from '../programs.js'
import type { Case } from './cases.js'

/** A rounded part, and whether it is below, at or above the true one. */
export type Rounded = readonly [value: B.Float, side: number]

export type Answer = readonly [re: Rounded, im: Rounded]

/** MPC's rounding modes. */
export const MODES = ['halfEven', 'trunc', 'ceil', 'floor'] as const

/** MPC's answer in each of its modes, and then to nearest with `GUARD_BITS` more. */
export interface Answers {
  readonly byMode: ReadonlyArray<Answer>
  readonly finer: Answer
}

export const GUARD_BITS = 2

const SCRIPT = `
import gmpy2, json, operator, signal, sys
from gmpy2 import context, mpc, mpfr, set_context
signal.alarm(300)
WIDE = context(precision=6000)
MODES = [gmpy2.RoundToNearest, gmpy2.RoundToZero, gmpy2.RoundUp, gmpy2.RoundDown]

def rounded(x, target):
    value = target.mul(x, 1)
    return value, (value > x) - (value < x)

def finely(name, z, w=None):
    """The parts at 6000 bits, where MPC lacks the function or has a slip; else nothing."""
    x, y = z.real, z.imag
    if name == 'sign': return x / abs(z), y / abs(z)
    if name == 'toPolar': return abs(z), gmpy2.phase(z)
    if name == 'fromPolar': return x * gmpy2.cos(y), x * gmpy2.sin(y)
    # gmpy2's sqrt rounds its imaginary part to nearest in every mode.
    if name == 'sqrt': r = gmpy2.sqrt(z); return r.real, r.imag
    # MPC's exact roots of x - 0i lie on the wrong side of the cut, unlike its inexact ones.
    if name == 'pow' and gmpy2.is_finite(z) and gmpy2.is_finite(w) and x < 0 and y == 0 and gmpy2.is_signed(y) and w.imag == 0 and not gmpy2.is_integer(w.real):
        r = mpc(x, -y) ** w
        return r.real, -r.imag

def textbook_product(z, w, mode):
    """MPC's product takes ∞ - ∞ as its first term, and 0 + 0 as -0 when rounding down. Ours is IEEE 754's."""
    (a, b), (c, d) = (z.real, z.imag), (w.real, w.imag)
    set_context(context(precision=6000, round=mode))
    parts = a * c - b * d, a * d + b * c
    is_slip = (gmpy2.is_infinite(z) and gmpy2.is_infinite(w)) or (mode == gmpy2.RoundDown and 0 in (a, b, c, d))
    if is_slip and not all(map(gmpy2.is_nan, parts)): return parts

lines = []
for name, precision, parts in json.load(sys.stdin):
    set_context(WIDE)
    xs = [gmpy2.set_sign(mpfr(float.fromhex(part), 53), part[0] == '-') for part in parts]
    zs = [mpc(xs[i], xs[i + 1], 53) for i in range(0, len(xs), 2)]
    if name == 'reciprocal': name, zs = 'div', [mpc(1), *zs]
    fine = finely(name, *zs)
    words = []
    for bits, mode in [*((precision, mode) for mode in MODES), (precision + ${GUARD_BITS}, MODES[0])]:
        target = context(precision=bits, round=mode)
        if name == 'mul': fine = textbook_product(*zs, mode)
        if fine: pair = [rounded(x, target) for x in fine]
        else:
            set_context(target)
            r = (operator.pow if name == 'pow' else getattr(gmpy2, name))(*zs)
            pair = zip((r.real, r.imag), r.rc)
        words += [word for value, side in pair for word in (format(value, 'a'), side)]
    lines.append(' '.join(map(str, words)))
print("\\n".join(lines))`

/** Reads each part in hex, followed by its side. */
export const readAnswer = ([re, reSide, im, imSide]: ReadonlyArray<string>): Answer => [
  [orThrow(B.fromHex(re)), Math.sign(Number(reSide))],
  [orThrow(B.fromHex(im)), Math.sign(Number(imSide))],
]

/** MPC 1.3's inverse sines and cosines never return at 1.25 + 0.75i, where the real part of z² is 1. */
export const isAnswered = ({ name, parts }: Case): boolean => {
  const sizes = parts.map((x) => Math.abs(B.toNumber(x)))
  return !(/^a(sin|cos)/.test(name) && sizes.includes(0.75) && sizes.includes(1.25))
}

export const askMpc = (cases: ReadonlyArray<Case>): ReadonlyArray<Answers> =>
  python(
    SCRIPT,
    JSON.stringify(
      cases.map(({ name, precision, parts }) => [name, precision, parts.map(B.toHex)]),
    ),
  ).map((line) => {
    const words = line.split(' ')
    const answerAt = (index: number): Answer => readAnswer(words.slice(4 * index))
    return { byMode: MODES.map((_, index) => answerAt(index)), finer: answerAt(MODES.length) }
  })
