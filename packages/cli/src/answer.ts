import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import { type Evaluated, evaluateWith, parseMixedWith, parseRealWith } from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import type { Flags } from './arguments.js'
import { usageError } from './Failure.js'
import { printerFor } from './printer.js'

const refusal = (message: string): Evaluated<never> => ({
  _tag: 'Left',
  left: { _tag: 'Inexact', message },
})

/** Asks a question of the real that some text is. */
const askReal = <A>(
  text: string,
  { locale }: Flags,
  question: (x: R.Real) => R.Answer<A>,
): Evaluated<A> => {
  const real = parseRealWith(text, { locale })
  if (real._tag === 'Left') return real
  const answer = question(real.right)
  if (answer._tag === 'Right') return answer
  const { left } = answer
  return left._tag === 'Undecided'
    ? refusal(left.message.replace('the effort option', '--effort'))
    : { _tag: 'Left', left }
}

/** For text that `evaluate` cannot answer: its value if that is a fraction after all, or is wanted to some places. */
const beyondFractions = (text: string, flags: Flags): Evaluated<F.Fraction> => {
  const { places, rounding, effort } = flags
  if (places !== undefined) {
    const value = askReal(text, flags, R.toDecimalWith({ places, rounding, effort }))
    return value._tag === 'Left' ? value : { _tag: 'Right', right: D.toFraction(value.right) }
  }
  const value = askReal(text, flags, R.toFractionWith({ effort }))
  return value._tag === 'Left' && value.left._tag === 'Inexact'
    ? refusal(`${value.left.message}; add --digits N for N digits of it`)
    : value
}

/** The value, with its parts as written where the text is one number. */
const valueOf = (text: string, flags: Flags): Evaluated<F.Printable> => {
  const { locale, format } = flags
  const value = evaluateWith(text, { locale })
  if (value._tag === 'Left') {
    const { _tag } = value.left
    return _tag === 'ParseError' || _tag === 'Inexact' || _tag === 'OutOfDomain'
      ? beyondFractions(text, flags)
      : value
  }
  if (format !== 'S' && format !== 'Z') return value
  const written = parseMixedWith(text, { locale })
  return written._tag === 'Right' && F.equals(F.fromMixed(written.right), value.right)
    ? written
    : value
}

/** Gives a function from an expression to the text of its value. */
export const answererFor = (flags: Flags): ((text: string) => Evaluated<string>) => {
  const { digits, rounding, effort } = flags
  if (digits === undefined) {
    const show = printerFor(flags)
    return (text) => {
      const value = valueOf(text, flags)
      return value._tag === 'Left' ? value : show(value.right)
    }
  }
  if (flags.format !== undefined || flags.places !== undefined)
    throw usageError('--digits cannot go with --format or --places')
  return (text) => askReal(text, flags, R.toPrecisionWith({ digits, rounding, effort }))
}
