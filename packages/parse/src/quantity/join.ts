import { takeConnector } from '../range.js'
import { type Cursor, attempt, fork, peek, take } from '../scan/Cursor.js'
import { scanLiteral } from '../scan/literal.js'
import { isConversion, isMeasure, startsWithUnit } from './units.js'

/** What leads from the first number of a range to the second. */
export interface Join {
  /** The unit on the first number, as in `110g-175g`; or empty. */
  readonly unit: string
  /** None for an `à` that could as well mean "each". */
  readonly connector: string | undefined
  /** Where the second number starts. */
  readonly end: number
}

const NUMBER = /[-+−]?[.,]?\p{N}/uy

/** A word of a unit, with its other system if it has one: `cup`, `-inch`, `°C`, `g/4oz`. */
const WORD =
  /[- ]?(?:(?!到|至|から)[\p{L}\p{M}°"″'′]){1,24}[²³]?\.?(?:\/[\p{L}\p{N}. ]{0,12}?\p{L}+)?/uy

const ALTERNATIVE = /^[- ]*(?:or|oder|ou|[oó]|oppure|eller|tai|lub|albo|nebo|vagy|или)[- ]*$/i

/** The longest unit that may stand before the join of a range, as in `1 US fl oz to 2`. */
const MAX_WORDS = 3

/** A unit and then a second number are a range, unless they describe one amount twice. */
const isRange = (probe: Cursor, unit: string, connector: string): boolean => {
  if (attempt(() => scanLiteral(probe)) === undefined) return isMeasure(unit)
  if (startsWithUnit(probe.text.slice(probe.at), unit)) return true
  if (ALTERNATIVE.test(connector)) return false
  return unit.includes('/') || (isMeasure(unit) && !isConversion(unit, probe.text.slice(probe.at)))
}

/** The join that starts at the cursor, if the text goes on as a range. The cursor stays. */
export const joinAt = (cursor: Cursor): Join | undefined => {
  // An exponent that has come apart is no unit.
  if (peek(cursor, / +e-\d/iy)) return undefined
  const probe = fork(cursor)
  for (let words = 0; words <= MAX_WORDS; words++) {
    const { at } = probe
    const unit = cursor.text.slice(cursor.at, at)
    const connector = takeConnector(probe)
    const isDoubtful = connector === undefined && unit === '' && take(probe, / +[aà] +/iy)
    if ((connector !== undefined || isDoubtful) && peek(probe, NUMBER)) {
      const join = { unit, connector, end: probe.at }
      return unit === '' || isRange(probe, unit, connector ?? '') ? join : undefined
    }
    probe.at = at
    if (take(probe, WORD) === undefined) break
  }
  return undefined
}
