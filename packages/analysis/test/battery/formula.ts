import * as B from '@exact-ts/float'
import * as S from '@exact-ts/float/special'

// Test functions as text: numbers (as doubles), x, y, z, u, v, pi, inf, + - * / ^, and calls of the library.

const OPERATORS = {
  '+': [1, B.add],
  '-': [1, B.sub],
  '*': [2, B.mul],
  '/': [2, B.div],
  '^': [4, B.pow],
}
const WITHOUT_CONTEXT = ['abs', 'max', 'min', 'floor']
const CONSTANTS = { pi: B.pi, euler: B.euler, catalan: B.catalan, inf: () => B.infinity }

/** A function of a float or of an array of them, and a context. */
export const formula = (text) => {
  const tokens = text.match(/[\d.]+(e-?\d+)?|\w+|\S/g)
  const atom = () => {
    const token = tokens.shift()
    if (token === '-') {
      const operand = expression(3)
      return (xs, c) => B.negate(operand(xs, c))
    }
    if (token === '(') return list()[0]
    if (/^\d/.test(token)) return () => B.fromNumber(Number(token))
    if (token in CONSTANTS) return (_, c) => CONSTANTS[token](c)
    if (tokens[0] !== '(') return (xs) => xs['xyzuv'.indexOf(token)]
    tokens.shift()
    const [f, operands] = [B[token] ?? S[token], list()]
    return (xs, c) =>
      f(...operands.map((g) => g(xs, c)), ...(WITHOUT_CONTEXT.includes(token) ? [] : [c]))
  }
  const list = () => {
    const first = expression(1)
    return tokens.shift() === ',' ? [first, ...list()] : [first]
  }
  const expression = (least) => {
    let tree = atom()
    while (OPERATORS[tokens[0]]?.[0] >= least) {
      const [rank, f] = OPERATORS[tokens.shift()]
      const [left, right] = [tree, expression(rank === 4 ? 3 : rank + 1)]
      tree = (xs, c) => f(left(xs, c), right(xs, c), c)
    }
    return tree
  }
  const body = expression(1)
  return (x, c) => body([x].flat(), c)
}
