// Which part of the spiral is in view.

import type { Point } from './geometry.js'

/** Pixels to a cell. */
export const MIN_ZOOM = 1
export const MAX_ZOOM = 96

/** The steps to a cell this far out, and a screen further, are well below 2^53. */
export const MAX_COORDINATE = 10_000_000

/** The point in the middle of the view, and the zoom. Neither need be whole. */
export interface Camera extends Point {
  readonly zoom: number
}

/** The size of the view, in CSS pixels. */
export interface Size {
  readonly width: number
  readonly height: number
}

/** A place in the view, in CSS pixels right and down from its middle. */
export interface Offset {
  readonly right: number
  readonly down: number
}

/** The cells from `left` to `right` and from `bottom` to `top`, ends included. */
export interface Bounds {
  readonly left: number
  readonly right: number
  readonly bottom: number
  readonly top: number
}

const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value))

export const withinReach = ({ x, y }: Point): Point => ({
  x: clamp(x, -MAX_COORDINATE, MAX_COORDINATE),
  y: clamp(y, -MAX_COORDINATE, MAX_COORDINATE),
})

/** The side of a cell as drawn: a whole number of the screen's pixels, so that all are alike. */
export const cellSize = (zoom: number): number =>
  Math.max(1, Math.round(zoom * devicePixelRatio)) / devicePixelRatio

const pointAt = ({ x, y, zoom }: Camera, { right, down }: Offset): Point => ({
  x: x + right / cellSize(zoom),
  y: y - down / cellSize(zoom),
})

export const offsetOf = (camera: Camera, { x, y }: Point): Offset => ({
  right: (x - camera.x) * cellSize(camera.zoom),
  down: (camera.y - y) * cellSize(camera.zoom),
})

/** Adding zero turns -0 into 0. */
export const nearestCell = ({ x, y }: Point): Point => ({
  x: Math.round(x) + 0,
  y: Math.round(y) + 0,
})

export const cellAt = (camera: Camera, offset: Offset): Point =>
  nearestCell(pointAt(camera, offset))

export const boundsOf = (camera: Camera, { width, height }: Size): Bounds => {
  const first = cellAt(camera, { right: -width / 2, down: -height / 2 })
  const last = cellAt(camera, { right: width / 2, down: height / 2 })
  return { left: first.x, right: last.x, bottom: last.y, top: first.y }
}

/** The camera after the picture is dragged so far. */
export const dragged = (camera: Camera, { right, down }: Offset): Camera => ({
  ...withinReach(pointAt(camera, { right: -right, down: -down })),
  zoom: camera.zoom,
})

/** The camera after a zoom that leaves the point at `anchor` where it is. */
export const zoomed = (camera: Camera, factor: number, anchor: Offset): Camera =>
  dragged(
    { ...pointAt(camera, anchor), zoom: clamp(camera.zoom * factor, MIN_ZOOM, MAX_ZOOM) },
    anchor,
  )

/** The camera, moved no more than it takes to have a cell well in view. */
export const following = (camera: Camera, cell: Point, { width, height }: Size): Camera => {
  const [across, up] = [width, height].map((side) =>
    Math.max(0, side / 2 / cellSize(camera.zoom) - 1.5),
  )
  return {
    x: clamp(camera.x, cell.x - across, cell.x + across),
    y: clamp(camera.y, cell.y - up, cell.y + up),
    zoom: camera.zoom,
  }
}
