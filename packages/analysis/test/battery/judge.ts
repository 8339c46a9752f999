import * as B from '@exact-ts/float'
import { formula } from './formula.js'
import { BOUNDED, IMPROPER, MINIMA, ROOTS, SURFACES } from './problems.js'

const WIDE = B.context({ precision: 1500 })

/** Si(1), by its Taylor series. */
const sineIntegral = () => {
  const terms = []
  for (let [k, factorial] = [1n, 1n]; k < 300n; factorial *= -(k + 1n) * (k + 2n), k += 2n)
    terms.push(B.reciprocal(B.fromInteger(k * factorial), WIDE))
  return B.sum(terms, WIDE)
}
const SI1 = sineIntegral()

const constant = (text) => formula(text.replaceAll('SI1', 'x'))(SI1, WIDE)
const constants = (text) => text.split(', ').map(constant)
const distance = (x, y) => B.abs(B.sub(x, y, WIDE))
const show = (x) => B.toPrecision(x, 4, 'halfEven')

const onLine = ([low, high, answer, breakpoints]) => ({
  options: {
    low: constant(low),
    high: constant(high),
    ...(breakpoints && { breakpoints: constants(breakpoints) }),
  },
  answers: answer === 'none' ? [] : [constants(answer)],
})

const onSurface = ([start, ...answers]) => ({
  options: { start: constants(start) },
  answers: answers[0] === 'none' ? [] : answers.map(constants),
})

export const CASES = [
  ['integrate', [...BOUNDED, ...IMPROPER], onLine],
  ['romberg', BOUNDED, onLine],
  ['findRoot', ROOTS, onLine],
  ['minimize', MINIMA, onLine],
  ['goldenSection', MINIMA, onLine],
  ['hookeJeeves', SURFACES, onSurface],
].flatMap(([method, rows, read]) =>
  rows.map(([head, ...cells]) => ({
    method,
    name: [head, ...cells.slice(0, read === onLine ? 2 : 1)].join(' | '),
    f: formula(head.replace(/^[*? ]+/, '')),
    isSlow: head.startsWith('*'),
    mayRefuse: head.includes('?'),
    ...read(cells),
  })),
)

const covers = ({ value, error, minimum, minimumError = B.infinity }, answer) =>
  [value].flat().every((x, i) => B.lte(distance(x, answer[i]), error)) &&
  (minimum === undefined || B.lte(distance(minimum, answer.at(-1)), minimumError))

/** What is wrong with a result, or nothing. The error must hold the truth, in a refusal too, and be near the last place. */
export const faultOf = ({ answers, mayRefuse }, { context, tolerance }, result) => {
  const found = result.right ?? result.left.best
  const text = found && `${[found.value].flat().map(show)} ± ${show(found.error)}`
  if (answers.length === 0) return result.right && `answered ${text}`
  if (found && !answers.some((answer) => covers(found, answer)))
    return `the truth is outside ${text}`
  if (result.left) return mayRefuse ? undefined : `refused: ${result.left.message}`
  const size = [found.value].flat().reduce((x, y) => B.max(x, B.abs(y)), B.one)
  return tolerance || B.lte(found.error, B.ldexp(size, 6 - context.precision, WIDE))
    ? undefined
    : `vague: ${text}`
}
