export { type CborNumber, type Encodable, fromValue } from './CborNumber.js'
export { decode, tags } from './decode.js'
export { encode, typeEncoders } from './encode.js'
export {
  add,
  compareValues,
  div,
  equals,
  fitsIn,
  mul,
  sub,
  toDecimal,
  toFloat,
  toFraction,
  toInteger,
  toNumber,
} from './arithmetic.js'
