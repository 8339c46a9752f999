import { brief } from '@exact-ts/core/internal'
import type { Flags } from '../arguments.js'
import { Failure } from '../Failure.js'
import { type Layout, folded, indexIn, isOrdinal } from './header.js'
import { type Row, isFilled, placeOf } from './rows.js'

const CURRENCY_WORD =
  /currency|\b(ccy|curr?)\b|w(ä|ae)hrung|devise|divisa|moneda|moeda|valuta|waluta|валюта|通貨|币种/
const COUNT_WORD = /^(qty|quantity|count|units|items|hours|weight|menge|anzahl|quantité|cantidad)\b/

const ISO_CODES = new Set(Intl.supportedValuesOf('currency'))
/** Codes that are words too, unless they are in capitals. */
const WORDS = /^(all|bob|cup|gel|mad|mop|pen|ron|top|try)$/i

const isCurrency = (text: string): boolean =>
  ISO_CODES.has(WORDS.test(text) ? text : text.toUpperCase()) || /^[A-Z]{0,2}\p{Sc}$/u.test(text)

const currenciesIn = (name = ''): string[] => name.split(/[\s()[\]_,]+/).filter(isCurrency)

/** The column that gives the currency of each amount, if there is one. */
export const findCurrencyColumn = (
  sample: ReadonlyArray<Row>,
  { header, index }: Layout,
  flags: Flags,
): number | undefined => {
  const asked = flags['currency-column']
  if (asked === 'none') return undefined
  const names = header ?? sample.at(0)
  if (names === undefined) return undefined
  if (asked !== undefined) {
    const found =
      header || isOrdinal(asked) ? indexIn(names, asked, '--currency-column') : undefined
    if (found === undefined) throw new Failure(`there is no column ${brief(asked)} of currencies`)
    return found
  }

  const nameAt = (i: number): string => folded(header?.cells[i] ?? '')
  // `Amount (EUR)` says its own currency, and a quantity has none.
  if (currenciesIn(header?.cells[index]).length > 0 || COUNT_WORD.test(nameAt(index)))
    return undefined
  const holdsCurrencies = (i: number): boolean => {
    const cells = sample.map((row) => row.cells.at(i) ?? '').filter(isFilled)
    return CURRENCY_WORD.test(nameAt(i))
      ? !cells.some((cell) => /\d/.test(cell))
      : 2 * cells.filter(isCurrency).length > cells.length
  }
  // Of several, `Local currency` goes with `Local amount`, and then the nearest, looking right.
  const wordsAt = (i: number): string[] =>
    nameAt(i)
      .replace(CURRENCY_WORD, ' ')
      .match(/\p{L}+/gu) ?? []
  const likeness = (i: number): number =>
    wordsAt(i).reduce((sum, word) => sum + (wordsAt(index).includes(word) ? 2 : -1), 0)
  const distance = (i: number): number => Math.abs(i - index - 0.25)
  return names.cells
    .map((_, i) => i)
    .filter((i) => i !== index && holdsCurrencies(i))
    .sort((i, j) => likeness(j) - likeness(i) || distance(i) - distance(j))
    .at(0)
}

/** Signs that are taken to be the same currency as a code. `$` has too many to be one of them. */
const CODES: Readonly<Record<string, string>> = {
  '€': 'EUR',
  '£': 'GBP',
  US$: 'USD',
  R$: 'BRL',
  '₹': 'INR',
}

const keyOf = (unit: string): string => {
  const key = unit.normalize('NFKC').toUpperCase().replace(/\.$/, '')
  return CODES[key] ?? key
}

/** `$` for `USD`, `CAD` and `US$` alike. */
const signOf = (key: string): string | undefined =>
  /\p{Sc}/u.exec(
    ISO_CODES.has(key)
      ? (0).toLocaleString('en', {
          style: 'currency',
          currency: key,
          currencyDisplay: 'narrowSymbol',
        })
      : key,
  )?.[0]

/** Gives a check that the first currency in the cells is the one that the column's name gives. */
export const namedCurrencyCheck = (
  name: string | undefined,
): ((unit: string, row: Row) => void) => {
  const named = currenciesIn(name).map(keyOf)
  let isDone = named.length === 0
  return (unit, row) => {
    if (isDone) return
    isDone = true
    const key = keyOf(unit)
    const fits = (own: string): boolean =>
      own === key || (!(ISO_CODES.has(own) && ISO_CODES.has(key)) && signOf(own) === signOf(key))
    if (!isCurrency(key) || named.some(fits)) return
    throw new Failure(
      `${placeOf(row)}: mixed currencies, ${brief(unit)} here and ${brief(named[0])} in the header; give --currency-column none if the header is wrong`,
    )
  }
}

/** Gives a check that fails once it is shown a second currency. */
export const oneCurrencyCheck = (
  columnName: string,
  advice: string,
): ((unit: string, row: Row) => void) => {
  let first: { readonly unit: string; readonly row: Row } | undefined
  return (unit, row) => {
    first ??= { unit, row }
    if (unit === first.unit || keyOf(unit) === keyOf(first.unit)) return
    throw new Failure(
      `${placeOf(row)}, ${columnName}: mixed currencies, ${brief(unit)} here and ${brief(first.unit)} in ${placeOf(first.row)}; ${advice}`,
    )
  }
}
