// A domain module, stakes in a company, with its property tests.
import * as F from 'exact-ts/fraction'
import * as T from 'exact-ts/testing'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'

type Stakes = ReadonlyArray<F.Fraction>

/** Sells a part of the company to a new holder, at the cost of the others in proportion. */
const issue = (stakes: Stakes, part: F.Fraction): Stakes => [
  ...stakes.map((stake) => F.mul(stake, F.sub(1n, part))),
  part,
]

/** The part that is sold in two rounds together. */
const Dilution: Monoid<F.Fraction> = {
  concat: (a, b) => F.sub(F.add(a, b), F.mul(a, b)),
  empty: F.zero,
}

const part = T.fraction().map((x) => F.fractionalPart(F.abs(x)))

fc.assert(
  fc.property(fc.array(part), (parts) => {
    const [founder, ...investors] = parts.reduce(issue, [F.one])
    const sold = parts.reduce((a, b) => Dilution.concat(a, b), Dilution.empty)
    return F.equals(F.sum(investors), sold) && F.isOne(F.add(founder, sold))
  }),
)

const verdict = T.checkLaws(T.monoidLaws(Dilution, F.Eq, part))
console.log(E.isRight(verdict) ? 'the laws hold' : verdict.left)
