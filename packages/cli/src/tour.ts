import * as F from '@exact-ts/fraction'
import { evaluate, parseFraction } from '@exact-ts/parse'
import { Stream, nextPrime, primeCount, primeFactors, primes } from '@exact-ts/primes'
import { orFail } from './Failure.js'

const row = (label: string, answer: string | number | bigint): string =>
  `  ${label.padEnd(30)}${answer}`

const factors = (text: string): string =>
  row(text, orFail(primeFactors(orFail(evaluate(text)).numerator)).join(' × '))

const calculation = (text: string): string => row(text, F.format(orFail(evaluate(text)), 's'))

const reading = (text: string): string => {
  const value = parseFraction(text)
  return row(text, value._tag === 'Right' ? F.toString(value.right) : value.left.message)
}

export const tour = (): string =>
  [
    'Primes',
    row('the first ten', [...Stream.take(primes(), 10)].join(' ')),
    row('how many up to 10^12', orFail(primeCount(1e12))),
    row('the first past 10^30', nextPrime(10n ** 30n)),
    '\nFactors',
    ...['5775', '2^67 - 1', '2^128 + 1'].map(factors),
    '\nFractions',
    ...['2 3/4 + 1/2', '0.1 + 0.2', '(8/27)^(2/3)'].map(calculation),
    '\nNumbers as people type them',
    ...['1½', '33 1/3%', '0.1(6)', '1.000,5', '1,000'].map(reading),
    "\nTry your own: exact '2 3/4 + 1/2', or exact --help\n",
  ].join('\n')
