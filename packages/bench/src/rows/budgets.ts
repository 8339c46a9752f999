import * as R from '@exact-ts/real'
import { command } from '../programs.js'
import { type Contender, type Row, timed } from '../Row.js'

// Work that has no peer, and is held to a time that a user would wait.

export const within = (title: string, ms: number, prepare: () => Contender): Row => ({
  title,
  prepare: () => ({
    count: 1,
    ours: prepare(),
    peers: [
      { name: 'the budget', target: 1, isComparable: false, run: () => ({ ms, answer: () => '' }) },
    ],
  }),
})

const asking = (build: () => R.Real) => (): Contender =>
  timed('exact-ts', () => R.toFixed(build(), 30, 'halfEven'), JSON.stringify)

const sumOfRoots = (): R.Real => {
  let total = R.fromInteger(0n)
  for (let n = 1n; n <= 50_000n; n++) total = R.add(total, R.sqrt(n))
  return total
}

const muller = (): R.Real => {
  let [a, b] = [R.sqrt(2n), R.fromInteger(-4n)]
  for (let i = 0; i < 200; i++)
    [a, b] = [b, R.add(R.sub(111n, R.div(1130n, b)), R.div(3000n, R.mul(a, b)))]
  return b
}

const hiddenZero = (): R.Real => R.sub(R.add(R.pow(R.sin(1n), 2), R.pow(R.cos(1n), 2)), 1n)

/** As a German bank saves it: semicolons, quoted cells, and amounts of either sign with grouped digits. */
const bankExport = (rows: number): string =>
  `Datum;Text;Betrag;Saldo\r\n${Array.from({ length: rows }, (_, i) => {
    const amount = `${i % 3 === 0 ? '' : '-'}${i % 5 === 0 ? `${1 + (i % 9)}.` : ''}${100 + (i % 900)},${10 + (i % 90)}`
    return `${10 + (i % 19)}.03.2026;"Zahlung ${i}";"${amount}";"${i % 1000},00"\r\n`
  }).join('')}`

export const budgetRows: ReadonlyArray<Row> = [
  within('real, 50,000 square roots added one at a time', 1000, asking(sumOfRoots)),
  within("real, 200 steps of Muller's recurrence from √2", 1000, asking(muller)),
  within('real, a zero that ends Undecided', 1000, () =>
    timed('exact-ts', () => R.sign(hiddenZero()), JSON.stringify),
  ),
  within('exact sum --column, a million rows of a bank export', 3000, () =>
    command(
      'exact-ts',
      process.execPath,
      ['dist/esm/cli/main.js', 'sum', '--column', 'Betrag'],
      bankExport(1_000_000),
    ),
  ),
]
