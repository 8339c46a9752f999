export {
  type Block,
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
