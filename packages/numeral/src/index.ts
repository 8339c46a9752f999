export { isCurrencyCode, minorUnit } from './currency.js'
export { GLYPHS, SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS, respell } from './glyphs.js'
export { checkDigits, checkPlaces, inGeneralForm, inScientificForm, withPoint } from './layout.js'
export { localize } from './locale.js'
export { type LocaleStyle, numberFormat } from './localeLayout.js'
export { partsBy, readPlainDecimal } from './plain.js'
export {
  type FixedOptions,
  type Positional,
  checkFixed,
  engineeringText,
  exponentialText,
  fixedText,
  precisionText,
} from './positional.js'
