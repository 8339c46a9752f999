// What is known of one spiral, in square tiles.

import type { TilePlace } from '../protocol.js'
import type { Bounds } from './camera.js'
import { type Point, stepsTo } from './geometry.js'

export interface Atlas {
  readonly start: bigint
  /** The side of a tile, in cells. */
  readonly size: number
  readonly tiles: Map<string, Uint8Array>
}

/** Past this many cells, tiles that are out of view are forgotten. */
const MAX_CELLS = 8_000_000

/** A test of a long number is slow, so its tiles are small, to keep them arriving. */
const tileSizeFor = (start: bigint): number => {
  if (start < 2n ** 128n) return 32
  return start < 2n ** 1024n ? 16 : 4
}

export const emptyAtlas = (start: bigint): Atlas => ({
  start,
  size: tileSizeFor(start),
  tiles: new Map(),
})

/** Small tiles would be too many to draw if the view held as many cells as it can. */
export const leastZoomFor = ({ size }: Atlas): number => (size < 16 ? 4 : 1)

export const keyOf = ({ column, row }: TilePlace): string => `${column},${row}`

export const numberAt = ({ start }: Atlas, { x, y }: Point): bigint => start + BigInt(stepsTo(x, y))

/** Whether a cell is prime, if it has been tested. */
export const isPrimeAt = ({ size, tiles }: Atlas, { x, y }: Point): boolean | undefined => {
  const [column, row] = [Math.floor(x / size), Math.floor(y / size)]
  const cells = tiles.get(keyOf({ column, row }))
  return cells && cells[(y - row * size) * size + x - column * size] === 1
}

/** The tiles that cover some cells. */
export const placesIn = ({ size }: Atlas, bounds: Bounds): ReadonlyArray<TilePlace> => {
  const places: TilePlace[] = []
  for (let row = Math.floor(bounds.bottom / size); row * size <= bounds.top; row++)
    for (let column = Math.floor(bounds.left / size); column * size <= bounds.right; column++)
      places.push({ column, row })
  return places
}

/** Those of the tiles that are not tested yet, the nearest to a point first. */
export const missingAmong = (
  { size, tiles }: Atlas,
  places: ReadonlyArray<TilePlace>,
  { x, y }: Point,
): ReadonlyArray<TilePlace> => {
  const distance = ({ column, row }: TilePlace): number =>
    ((column + 0.5) * size - 0.5 - x) ** 2 + ((row + 0.5) * size - 0.5 - y) ** 2
  return places
    .filter((place) => !tiles.has(keyOf(place)))
    .sort((a, b) => distance(a) - distance(b))
}

export const trim = ({ size, tiles }: Atlas, inView: ReadonlyArray<TilePlace>): void => {
  if (tiles.size * size * size <= MAX_CELLS) return
  const kept = new Set(inView.map(keyOf))
  for (const key of tiles.keys()) if (!kept.has(key)) tiles.delete(key)
}
