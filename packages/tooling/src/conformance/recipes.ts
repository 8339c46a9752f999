import { join } from 'node:path'
import * as F from '@exact-ts/fraction'
import { parseFraction, parseQuantity, parseQuantityRange, parseRange } from '@exact-ts/parse'
import * as E from 'fp-ts/lib/Either.js'
import { type Verdict, expecting, rowsOf } from './Suite.js'

/** The set has no expected values, so a crude reading in floating point serves as the oracle. */
const roughly = (text: string): number =>
  (
    text
      .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize('NFKC')}`)
      .match(/[\d.]+([/⁄]\d+)?/g) ?? []
  ).reduce((total, term) => {
    const [top, bottom = 1] = term.split(/[/⁄]/).map(Number)
    return total + top / bottom
  }, 0)

const shown = (...values: ReadonlyArray<number>): string =>
  values.map((value) => value.toFixed(9)).join(' to ')

const checkRange = (token: string): Verdict => {
  const [low, high] = token.split(/-? ?(?:to|or)|[-–]/).map(roughly)
  const [alone, inLine] = [parseRange(token), parseQuantityRange(`${token} cups`)].map((range) =>
    range._tag === 'Right'
      ? shown(F.toNumber(range.right.low), F.toNumber(range.right.high))
      : range.left.reason,
  )
  const actual = alone === inLine ? alone : `${alone} alone, and ${inLine} in a line`
  const isOneNumber = E.isRight(parseFraction(token)) || E.isRight(parseQuantity(`${token} cups`))
  return expecting(
    token,
    isOneNumber ? 'one number' : actual,
    low > high ? 'ambiguous' : shown(low, high),
  )
}

export function* recipes(folder: string): Generator<Verdict> {
  for (const [escaped, , kind] of rowsOf(join(folder, 'quantities.tsv'))) {
    const token = JSON.parse(`"${escaped}"`) as string
    if (kind === 'range') yield checkRange(token)
    else if (['word', 'approximate', 'damaged'].includes(kind)) {
      const results = [
        parseFraction(token),
        parseRange(token),
        parseQuantity(token),
        parseQuantityRange(`${token} cups`),
        parseQuantity(`${token} cups`),
      ]
      yield expecting(
        token,
        results.some(({ _tag }) => _tag === 'Right'),
        false,
      )
    } else {
      const values = [
        parseFraction(token),
        E.map(({ value }: { value: F.Fraction }) => value)(parseQuantity(`${token} cups`)),
      ]
      yield expecting(
        token,
        shown(...values.map(E.match(() => NaN, F.toNumber))),
        shown(roughly(token), roughly(token)),
      )
    }
  }
}
