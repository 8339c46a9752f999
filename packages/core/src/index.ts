/**
 * What every package shares: the errors, the rounding modes, the limits, and `dual`, which gives a
 * function both calling styles.
 *
 * @module
 */

// Errors
export type * from './errors/internal/index.js'

// Rounding
export { type RoundingMode, isRoundingMode, roundingModes } from './rounding.js'

// Limits
export * from './limits.js'

// Calling styles
export { type Dual, type Dual3, type Dual4, dual, dual3, dual4 } from './dual.js'
export * as Stream from './stream/index.js'
