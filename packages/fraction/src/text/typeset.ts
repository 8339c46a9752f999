import { GLYPHS, SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS, respell } from '@exact-ts/numeral'
import type { Mixed, Printable } from '../Mixed.js'
import { isWritten } from '../Mixed.js'
import { arrange, hasFraction } from './format.js'

const typeset = (
  x: Mixed,
  minus: string,
  whole: (n: bigint) => string,
  fraction: (numerator: bigint, denominator: bigint) => string,
): string =>
  (x.sign < 0 ? minus : '') +
  (x.whole !== 0n || !hasFraction(x) ? whole(x.whole) : '') +
  (hasFraction(x) ? fraction(x.numerator, x.denominator) : '')

const unicodeFraction = (n: bigint, d: bigint): string =>
  Object.keys(GLYPHS).find(
    (glyph) => GLYPHS[glyph]?.[0] === Number(n) && GLYPHS[glyph][1] === Number(d),
  ) ?? `${respell(`${n}`, SUPERSCRIPT_DIGITS)}⁄${respell(`${d}`, SUBSCRIPT_DIGITS)}`

/**
 * Unicode text that `parseFraction` reads back. A `Fraction` is set as a mixed number, and a
 * `Mixed` as written.
 *
 * @example
 * F.toUnicode(F.unsafeMake(3, 2)) // => '1½'
 * F.toUnicode(F.unsafeMake(5, 12)) // => '⁵⁄₁₂'
 */
export const toUnicode = (x: Printable): string =>
  typeset(arrange(x, isWritten(x) ? 'S' : 's'), '-', String, unicodeFraction)

const latexFraction = (n: bigint, d: bigint): string => `\\frac{${n}}{${d}}`

/**
 * LaTeX for math mode, as written. Pass `toMixed(x)` for a mixed number.
 *
 * @example
 * F.toLatex(F.unsafeMake(-3, 2)) // => '-\\frac{3}{2}'
 */
export const toLatex = (x: Printable): string =>
  typeset(arrange(x, 'S'), '-', String, latexFraction)

/**
 * A MathML `math` element, as written. Pass `toMixed(x)` for a mixed number.
 *
 * @example
 * F.toMathML(F.unsafeMake(1, 2)) // => '<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>'
 */
export const toMathML = (x: Printable): string => {
  const parts = arrange(x, 'S')
  const number = (n: bigint): string => `<mn>${n}</mn>`
  // Without the invisible plus, a screen reader takes a mixed number for a product.
  const plus = parts.whole === 0n ? '' : '<mo>&#x2064;</mo>'
  const body = typeset(
    parts,
    '',
    number,
    (n, d) => `${plus}<mfrac>${number(n)}${number(d)}</mfrac>`,
  )
  return `<math>${parts.sign < 0 ? `<mo>&#x2212;</mo><mrow>${body}</mrow>` : body}</math>`
}
