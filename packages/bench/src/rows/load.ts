import { inNode } from '../programs.js'
import type { Row } from '../Row.js'

const BUDGET_MS = 15

const loadRow = (path: string): Row => ({
  title: `importing ${path}`,
  prepare: () => ({
    count: 1,
    ours: inNode(
      'exact-ts',
      `await import('fp-ts/lib/Either.js'); const start = performance.now(); await import('${path}'); console.log(performance.now() - start)`,
    ),
    peers: [
      {
        name: 'the budget, after fp-ts',
        target: 1,
        isYardstick: true,
        run: () => ({ ms: BUDGET_MS, answer: () => '' }),
      },
    ],
  }),
})

export const loadRows: ReadonlyArray<Row> = ['exact-ts/fraction', 'exact-ts/primes'].map(loadRow)
