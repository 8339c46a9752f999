import { MAX_DIGITS, type RoundingMode, roundingModes } from '@exact-ts/core'
import type { Specifier } from '@exact-ts/fraction'
import { usageError } from './Failure.js'

export interface Flags {
  readonly format?: Specifier | 'd'
  readonly locale?: string
  readonly digits?: number
  readonly places?: number
  readonly rounding?: RoundingMode
  readonly threads?: number
  readonly effort?: number
  readonly exponents?: true
  readonly column?: string
  readonly delimiter?: string
  readonly header?: number | 'none'
  readonly 'currency-column'?: string
  readonly 'total-rows'?: 'skip' | 'add'
  readonly 'after-total'?: 'skip' | 'add'
  readonly notation?: 'compact'
  readonly fractions?: true
  readonly 'keep-rows'?: true
}

type Reader<A> = (text: string, flag: string) => A

const oneOf =
  <A extends string>(choices: ReadonlyArray<A>): Reader<A> =>
  (text, flag) => {
    if (!choices.includes(text as A))
      throw usageError(`${flag} takes one of ${choices.join(', ')}, not '${text}'`)
    return text as A
  }

const wholeNumber =
  (min: number, max: number): Reader<number> =>
  (text, flag) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max)
      throw usageError(`${flag} takes a whole number from ${min} to ${max}, not '${text}'`)
    return Number(text)
  }

const isLocale = (tag: string): boolean => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0
  } catch {
    return false
  }
}

const columnName: Reader<string> = (text, flag) => {
  if (/^\s*0*\s*$/.test(text))
    throw usageError(`${flag} takes a name, or a number from 1, not '${text}'`)
  return text
}

/** The reader of an option that takes no value. */
const present: Reader<true> = () => true

const READERS: { readonly [Name in keyof Flags]-?: Reader<Flags[Name]> } = {
  format: oneOf<Specifier | 'd'>(['S', 's', 'Z', 'z', 'v', 'd']),
  locale: (text, flag) => {
    // The shell spells de-DE as de_DE.UTF-8.
    const tag = text.replace(/\..*/, '').replaceAll('_', '-')
    if (!isLocale(tag)) throw usageError(`${flag} takes a locale such as de-DE, not '${text}'`)
    return tag
  },
  digits: wholeNumber(1, MAX_DIGITS),
  places: wholeNumber(0, MAX_DIGITS),
  rounding: oneOf(roundingModes),
  threads: wholeNumber(1, 1024),
  effort: (text, flag) => {
    if (!(Number(text) > 0)) throw usageError(`${flag} takes a positive number, not '${text}'`)
    return Number(text)
  },
  exponents: present,
  column: columnName,
  delimiter: (text, flag) => {
    if (/^(tab|\\t)$/i.test(text)) return '\t'
    if (!/^[^"\r\n\p{L}\p{N}]$/u.test(text) || text.length > 1)
      throw usageError(`${flag} takes one sign, such as ';', or the word tab, not '${text}'`)
    return text
  },
  header: (text, flag) => {
    if (text === 'none') return text
    if (!/^[1-9]\d*$/.test(text))
      throw usageError(`${flag} takes the number of a row, or none, not '${text}'`)
    return Number(text)
  },
  'currency-column': columnName,
  'total-rows': oneOf(['skip', 'add'] as const),
  'after-total': oneOf(['skip', 'add'] as const),
  notation: oneOf(['compact'] as const),
  fractions: present,
  'keep-rows': present,
}

export interface Arguments {
  readonly operands: ReadonlyArray<string>
  readonly flags: Flags
}

/** Only two hyphens and a letter make a flag, so `-3/4` is an operand. */
export const parseArguments = (words: ReadonlyArray<string>): Arguments => {
  const operands: string[] = []
  const flags: Record<string, unknown> = {}
  for (let i = 0; i < words.length; i++) {
    if (words[i] === '--') return { operands: [...operands, ...words.slice(i + 1)], flags }
    const [, name, attached] = /^--([a-z][^=]*)(?:=(.*))?$/is.exec(words[i]) ?? []
    if (name === undefined) {
      operands.push(words[i])
      continue
    }
    if (!Object.hasOwn(READERS, name)) throw usageError(`there is no option --${name}`)
    const read = READERS[name as keyof Flags]
    if (read === present && attached !== undefined) throw usageError(`--${name} takes no value`)
    const text = read === present ? '' : (attached ?? words[++i])
    if (text === undefined) throw usageError(`--${name} needs a value`)
    flags[name] = read(text, `--${name}`)
  }
  return { operands, flags }
}
