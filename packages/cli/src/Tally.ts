import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'

export type Term = D.Decimal | F.Fraction

export const fractionOf = (term: Term): F.Fraction =>
  'coefficient' in term ? D.toFraction(term) : term

export const isZeroTerm = (term: Term): boolean =>
  'coefficient' in term ? term.coefficient === 0n : F.isZero(term)

/** A running total. Decimals are added apart from fractions: they need no gcd, and keep their scale. */
export class Tally {
  private decimals = D.zero
  private fractions: F.Fraction | undefined
  count = 0

  add(term: Term): void {
    this.count++
    if ('coefficient' in term) this.decimals = D.add(this.decimals, term)
    else this.fractions = F.add(this.fractions ?? F.zero, term)
  }

  copy(): Tally {
    return Object.assign(new Tally(), this)
  }

  get value(): F.Fraction {
    return F.add(fractionOf(this.decimals), this.fractions ?? F.zero)
  }

  /** The most places of any decimal. */
  get scale(): number {
    return Math.max(0, -this.decimals.exponent)
  }

  get isDecimal(): boolean {
    return this.fractions === undefined
  }
}
