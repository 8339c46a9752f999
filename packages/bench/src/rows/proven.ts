import {
  type Formula,
  type Problem,
  type Proven,
  integral,
  minimum,
  roots,
} from '@exact-ts/analysis/proven'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import { type Row, timed } from '../Row.js'
import { within } from './budgets.js'

const WAIT_MS = 2000

const hundredDigits = B.context({ precision: B.digitsToBits(100) })

/** A refusal is quick, and must not pass for an answer. */
const proving = (
  title: string,
  method: (f: Formula, problem: Problem) => Proven<unknown>,
  f: Formula,
  problem: Problem,
): Row =>
  within(`proven, ${title}`, WAIT_MS, () =>
    timed(
      'exact-ts',
      () => {
        const result = method(f, problem)
        if (result._tag === 'Left') throw new Error(result.left.message)
      },
      () => '',
    ),
  )

const wiggle: Formula = (x) => R.sin(R.div(1n, x))

const bernoulli: Formula = (x) => R.div(x, R.sub(R.exp(x), 1n))

const kinks: Formula = (x) => R.abs(R.sin(R.mul(x, 10n)))

/** Kahaner's last problem. */
const spikes: Formula = (x) =>
  R.sum(
    [1n, 2n, 3n].map((k) => R.pow(R.sech(R.mul(R.sub(x, F.unsafeMake(k, 5n)), 10n ** k)), 2n * k)),
  )

const unit = { low: 0n, high: 1n, context: B.binary64 }
const nearZero = { ...unit, low: F.unsafeMake(1, 100) }

export const provenRows: ReadonlyArray<Row> = [
  proving('the 31 roots of sin(1/x)', roots, wiggle, nearZero),
  proving('those 31 roots at 100 digits', roots, wiggle, { ...nearZero, context: hundredDigits }),
  proving('the minimum of x + sin(1/x)', minimum, (x) => R.add(x, wiggle(x)), nearZero),
  proving('the integral of three spikes', integral, spikes, unit),
  proving('three spikes at 100 digits', integral, spikes, { ...unit, context: hundredDigits }),
  proving('the integral of x/(e^x - 1) from 0', integral, bernoulli, unit),
  proving('the integral of abs(sin 10x) over 31 kinks', integral, kinks, { ...unit, high: 10n }),
]
