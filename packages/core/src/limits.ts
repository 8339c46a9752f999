/**
 * The most bits in a result that can be far larger than its arguments, such as a power: 2^27. An
 * engine that caps a `bigint` at 2^20 bits has that limit instead.
 */
export const MAX_RESULT_BITS = 134_217_728

/** The most UTF-16 code units that a parser reads, unless its `maxLength` option says otherwise. */
export const MAX_TEXT_LENGTH = 100_000

/** The most UTF-16 code units in a JSON document, unless a `maxLength` option says otherwise: 2^25. */
export const MAX_JSON_LENGTH = 33_554_432

/** The largest exponent, of either sign, in text that is expanded exactly, as in `1e1000000`. */
export const MAX_TEXT_EXPONENT = 1_000_000

/** The deepest nesting of brackets and powers in an expression, and of arrays and objects in JSON. */
export const MAX_NESTING = 256

/** The most places or significant digits that may be asked for in print. */
export const MAX_DIGITS = 10_000_000

/** The largest even index of a Bernoulli number. */
export const MAX_BERNOULLI_INDEX = 100_000

/** The largest index of a harmonic number. */
export const MAX_HARMONIC_INDEX = 1_000_000

/** The largest x whose primes are counted: 10^16. */
export const MAX_PRIME_COUNT_BOUND = 10_000_000_000_000_000n

/** The largest index of a prime: the number of primes up to `MAX_PRIME_COUNT_BOUND`. */
export const MAX_PRIME_INDEX = 279_238_341_033_925

/** The most entries in a list or table that can be far longer than its arguments: 2^24. */
export const MAX_LIST_LENGTH = 16_777_216

/** The most bits in the precision of a binary context: 2^25, about ten million digits. */
export const MAX_PRECISION = 33_554_432

/** The largest exponent, of either sign, of a float. The sum of two is a safe integer. */
export const MAX_EXPONENT = 4_000_000_000_000_000

/** The largest exponent, of either sign, with which an everyday decimal is made, read or raised. */
export const MAX_DECIMAL_EXPONENT = 1_000_000

/** The most bits of working precision for the gamma and zeta families: 2^16, about 19,700 digits. */
export const MAX_SPECIAL_PRECISION = 65_536
