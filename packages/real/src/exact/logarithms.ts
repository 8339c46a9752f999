import * as F from '@exact-ts/fraction'
import { add, collect, factorsOf, mul, raise } from './arithmetic.js'
import { type Factor, type Form, type Term, atomForm, rationalForm, soleAtom } from './Form.js'
import { type Workshop, tooIntricate } from './Workshop.js'

const logOfFactor = (shop: Workshop, { atom, power }: Factor): Form => {
  if (atom.name === 'e') return rationalForm(power)
  if (atom.name !== 'exp' && atom.name !== 'rational') return tooIntricate()
  const log = atom.name === 'exp' ? atom.operands[0].form : atomForm(shop.basic('log', atom))
  return mul(shop, log, rationalForm(power))
}

/** The logarithm of a positive product of powers of integers and of e. */
export const log = (shop: Workshop, x: Form): Form => {
  if (x.length !== 1 || F.isNegative(x[0].coefficient)) return tooIntricate()
  return [...x[0].factors, ...factorsOf(shop, x[0].coefficient)].reduce<Form>(
    (sum, factor) => add(shop, sum, logOfFactor(shop, factor)),
    [],
  )
}

const expOfTerm = (shop: Workshop, x: Term): Form => {
  if (x.key === '') return collect(shop, F.one, [{ atom: shop.basic('e'), power: x.coefficient }])
  const atom = soleAtom(x)
  return atom?.name === 'log' ? raise(shop, atom.operands[0].form, x.coefficient) : tooIntricate()
}

/** The exponential of a fraction plus rational multiples of logarithms. */
export const exp = (shop: Workshop, x: Form): Form =>
  x.reduce((product, part) => mul(shop, product, expOfTerm(shop, part)), rationalForm(F.one))
