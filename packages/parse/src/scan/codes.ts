// The scanner tells what comes next by its character code, and leaves patterns to the rarer forms.

/** What is read past the end of the text. */
export const END = -1
export const TAB = 9
export const LINE_FEED = 10
export const SPACE = 32
export const EXCLAMATION_MARK = 33
export const PERCENT = 37
export const AMPERSAND = 38
export const APOSTROPHE = 39
export const OPEN_BRACKET = 40
export const CLOSE_BRACKET = 41
export const ASTERISK = 42
export const PLUS = 43
export const COMMA = 44
export const HYPHEN = 45
export const POINT = 46
export const SLASH = 47
export const ZERO = 48
export const CARET = 94
export const UNDERSCORE = 95
export const LAST_ASCII = 126
export const MIDDLE_DOT = 0xb7
export const TIMES = 0xd7
export const DIVISION_SIGN = 0xf7
export const ARABIC_DECIMAL = 0x66b
export const ARABIC_GROUP = 0x66c
export const PER_MILLE = 0x2030
export const PER_MYRIAD = 0x2031
export const MINUS_SIGN = 0x2212

export const LETTER_A = 97
export const LETTER_E = 101
export const LETTER_M = 109
export const LETTER_X = 120

/**
 * The code at an index within the text. V8 has many kinds of string, and once a call site has seen
 * five it looks `text.charCodeAt` up anew for every character.
 */
// eslint-disable-next-line @typescript-eslint/unbound-method -- `call` gives it the text
export const codeOf = Function.prototype.call.bind(String.prototype.charCodeAt) as (
  text: string,
  at: number,
) => number

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9

/** For comparing with a small ASCII letter. */
export const lowerCase = (code: number): number => code | 32

/** -1 for a minus, 1 for a plus, and 0 for any other character. */
export const signOf = (code: number): number =>
  code === HYPHEN || code === MINUS_SIGN ? -1 : code === PLUS ? 1 : 0
