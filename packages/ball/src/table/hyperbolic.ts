import * as Ball from '../index.js'
import { at, beyond, notZero, withinOne } from './domains.js'
import type { Unary } from './Entry.js'

export const sinh: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  formula: (x, w) => Ball.coshSinh(x, w)[1],
}

export const cosh: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  formula: (x, w) => Ball.coshSinh(x, w)[0],
}

export const tanh: Unary = { arity: 1, exact: at(0n, 0n), formula: Ball.tanh, above: -1, below: 1 }

export const sech: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  formula: (x, w) => Ball.div(Ball.ONE, Ball.coshSinh(x, w)[0], w),
}

export const csch: Unary = {
  arity: 1,
  domain: notZero,
  formula: (x, w) => Ball.div(Ball.ONE, Ball.coshSinh(x, w)[1], w),
}

export const coth: Unary = {
  arity: 1,
  domain: notZero,
  formula: (x, w) => Ball.div(Ball.ONE, Ball.tanh(x, w), w),
}

export const asinh: Unary = { arity: 1, exact: at(0n, 0n), formula: Ball.asinh }

export const acosh: Unary = {
  arity: 1,
  domain: (x) => beyond(Ball.compareToOne(x), 'inside'),
  exact: at(1n, 0n),
  formula: Ball.acosh,
}

export const atanh: Unary = {
  arity: 1,
  domain: (x) => withinOne(x, 'pole'),
  exact: at(0n, 0n),
  formula: Ball.atanh,
}
