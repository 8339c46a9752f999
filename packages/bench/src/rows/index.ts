import type { Row } from '../Row.js'
import { budgetRows } from './budgets.js'
import { decimalRows } from './decimal.js'
import { decimalCallRows } from './decimalCalls.js'
import { factoringRows } from './factoring.js'
import { floatRows, specialRows } from './float.js'
import { fractionRows } from './fraction.js'
import { fractionCallRows } from './fractionCalls.js'
import { integerRows } from './integer.js'
import { linalgRows } from './linalg.js'
import { loadRows } from './load.js'
import { modularRows } from './modular.js'
import { parseRows } from './parse.js'
import { primeCallRows } from './primeCalls.js'
import { primeRows } from './primes.js'
import { proofRows } from './proofs.js'
import { spectraRows } from './spectra.js'
import { provenRows } from './proven.js'
import { streamRows } from './stream.js'

/** Every row, under the package that the summary counts it for. */
const BY_PACKAGE: Readonly<Record<string, ReadonlyArray<Row>>> = {
  fraction: [...fractionRows, ...fractionCallRows],
  parse: parseRows,
  primes: [...primeRows, ...primeCallRows, ...factoringRows, ...modularRows, ...proofRows],
  stream: streamRows,
  integer: integerRows,
  decimal: [...decimalRows, ...decimalCallRows],
  float: [...floatRows, ...specialRows],
  linalg: [...linalgRows, ...spectraRows],
  budgets: [...budgetRows, ...provenRows, ...loadRows],
}

export const ROWS: ReadonlyArray<Row & { readonly group: string }> = Object.entries(
  BY_PACKAGE,
).flatMap(([group, rows]) => rows.map((row) => ({ ...row, group })))
