import { MAX_WINDOW } from './Sieve.js'

// A window starts by dividing by each sieving prime. Near x, that takes as long as to sieve about
// √x numbers, or to test √x / 100 one by one.
const TESTS_PER_ROOT = 0.01

/** A stream starts with this many bytes, and grows its pieces, so that it is lazy. */
const FIRST_PIECE = 16
const GROWTH = 4
/** A reader may stop early, so a stream tests until it has spent this share of a window's start. */
const PATIENCE = 1 / 8
/** What the second-level cache holds. */
const MIN_FULL_WINDOW = 2 ** 19

/** The bytes in a window that is long enough for its start to cost little. */
export const fullWindow = (byte: number): number =>
  Math.min(MAX_WINDOW, Math.max(MIN_FULL_WINDOW, Math.ceil(Math.sqrt(30 * byte))))

/** Whether so few numbers, up to `high`, are quicker to test one by one than to sieve. */
export const isSparse = (count: number, high: number): boolean =>
  count < TESTS_PER_ROOT * Math.sqrt(high)

/** The steps that a stream spends on each number that it sieves, and on each that it tests. */
const SIEVING_WORK = 3
const TESTING_WORK = 100

/** The steps that it takes to stream the primes among `count` numbers up to `high`, below 2^64. */
export const streamWork = (count: number, high: number): number =>
  Math.min(
    TESTING_WORK * count,
    SIEVING_WORK * count + Math.sqrt(high) * Math.ceil(count / (30 * MAX_WINDOW)),
  )

/** Some bytes of the bitmap, `offset` past the first of a range. */
export interface Piece {
  readonly offset: number
  readonly size: number
  readonly isSieved: boolean
}

/** Cuts `length` bytes from byte `first` into pieces. `first` need only be about right. */
export function* piecesOf(first: number, length: number): Generator<Piece> {
  for (let offset = 0, wanted = FIRST_PIECE; offset < length; wanted *= GROWTH) {
    const [byte, left] = [first + offset, length - offset]
    const isSieved = !isSparse(30 * Math.min(left, wanted / PATIENCE), 30 * byte)
    if (isSieved) wanted = Math.max(wanted, Math.ceil(Math.sqrt(byte / 30)))
    const size = Math.min(wanted, fullWindow(byte), left)
    yield { offset, size, isSieved }
    offset += size
  }
}
