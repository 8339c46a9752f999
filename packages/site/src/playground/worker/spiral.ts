import { isPrime } from '@exact-ts/primes'
import type { Job } from '../protocol.js'
import { stepsTo } from '../spiral/geometry.js'
import { readInteger } from './read.js'

export const readStart: Job<'readStart'> = ({ text }, report) => {
  const value = readInteger(text)
  report(value.type === 'fault' ? value : { type: 'start', start: value.x.numerator })
}

/** After this long the rest of a list is dropped, so that the page can ask for what is now in view. */
const BATCH_MS = 40

/** Tests the cells of the first tile, and of as many more as there is time for. */
export const testTiles: Job<'testTiles'> = ({ start, size, places }, report) => {
  const deadline = performance.now() + BATCH_MS
  for (const { column, row } of places) {
    const cells = new Uint8Array(size * size)
    for (let i = 0; i < cells.length; i++) {
      const steps = stepsTo(column * size + (i % size), row * size + Math.floor(i / size))
      cells[i] = Number(isPrime(start + BigInt(steps)))
    }
    report({ column, row, cells })
    if (performance.now() > deadline) return
  }
}
