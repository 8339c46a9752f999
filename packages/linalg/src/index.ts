/**
 * Matrices of any entries, and the operations that do no arithmetic. The three entry points under
 * it export all of these too.
 *
 * @module
 */

// Any matrix
export {
  type Block,
  type Joining,
  type LU,
  type Matrix,
  formatWith,
  fromRows,
  joinBelow,
  joinBeside,
  makeBy,
  map,
  slice,
  toColumns,
  toRows,
  transpose,
} from './Matrix.js'
export type { InShape, RightSide } from './rightSide.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
