// Draws the spiral: the cells, then the path and the numbers if there is room, then the marks.

import { part } from '../page/dom.js'
import { type Atlas, isPrimeAt, keyOf, placesIn } from './atlas.js'
import { type Bounds, type Camera, boundsOf, cellSize } from './camera.js'
import { type Point, nextCell, stepsTo } from './geometry.js'

export interface Scene {
  readonly atlas: Atlas | undefined
  readonly camera: Camera
  readonly cursor: Point
  readonly hovered: Point | undefined
}

/** From this zoom on, a cell has room for some digits. */
const LABEL_ZOOM = 28

/** A mark is at least this wide, in CSS pixels, to be seen around a tiny cell. */
const LEAST_MARK = 11

type Pen = CanvasRenderingContext2D

/** Where things go on the canvas, in the screen's pixels. */
interface Sheet {
  readonly pen: Pen
  readonly bounds: Bounds
  readonly side: number
  readonly middleOf: (cell: Point) => readonly [number, number]
}

const penOf = (canvas: HTMLCanvasElement): Pen => {
  const pen = canvas.getContext('2d')
  if (pen === null) throw new TypeError('the browser gives no 2D canvas')
  return pen
}

/** The colours are the legend's, so they follow the theme. */
const styleOf = (key: 'prime' | 'other' | 'untested' | 'start' | 'cursor'): CSSStyleDeclaration =>
  getComputedStyle(part(`key-${key}`))

/** A computed `rgb(…)` as one opaque pixel of an image. */
const pixelOf = (colour: string): number => {
  const [red, green, blue] = (colour.match(/[\d.]+/g) ?? []).map(Number)
  return new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer)[0]
}

/** One pixel for each cell in view. */
const imageOf = (atlas: Atlas, bounds: Bounds): ImageData => {
  const { left, right, bottom, top } = bounds
  const { size, tiles } = atlas
  const image = new ImageData(right - left + 1, top - bottom + 1)
  const pixels = new Uint32Array(image.data.buffer)
  const colours = [styleOf('other'), styleOf('prime')].map((key) => pixelOf(key.backgroundColor))
  for (const place of placesIn(atlas, bounds)) {
    const cells = tiles.get(keyOf(place))
    if (cells === undefined) continue
    const [x0, y0] = [place.column * size, place.row * size]
    const [lastX, lastY] = [Math.min(right, x0 + size - 1), Math.min(top, y0 + size - 1)]
    for (let y = Math.max(bottom, y0); y <= lastY; y++)
      for (let x = Math.max(left, x0); x <= lastX; x++)
        pixels[(top - y) * (right - left + 1) + x - left] = colours[cells[(y - y0) * size + x - x0]]
  }
  return image
}

const paintCells = ({ pen, bounds, side, middleOf }: Sheet, atlas: Atlas): void => {
  const image = imageOf(atlas, bounds)
  const { width, height } = image
  const small = Object.assign(document.createElement('canvas'), { width, height })
  penOf(small).putImageData(image, 0, 0)
  const [x, y] = middleOf({ x: bounds.left, y: bounds.top })
  pen.imageSmoothingEnabled = false
  pen.drawImage(small, x - side / 2, y - side / 2, width * side, height * side)
}

/** The end of the number so many steps from the start. Only the start's last digits are added to. */
const labeller = (start: bigint, room: number): ((steps: number) => string) => {
  const KEPT = 10n ** 30n
  // Twice `KEPT`, with the start's sign, stands for the digits before: no step reaches past it.
  const short = start / KEPT === 0n ? start : (start % KEPT) + (start < 0n ? -2n : 2n) * KEPT
  return (steps) => {
    const text = String(short + BigInt(steps))
    return text.length <= room ? text : `…${text.slice(1 - room)}`
  }
}

const paintLabels = ({ pen, bounds, side, middleOf }: Sheet, atlas: Atlas): void => {
  const fontSize = Math.min(15 * devicePixelRatio, side / 3)
  const labelOf = labeller(atlas.start, Math.floor((0.85 * side) / (0.6 * fontSize)))
  const [onPrime, onOther] = [styleOf('prime').color, styleOf('other').color]
  const path = new Path2D()
  pen.font = `${fontSize}px ${styleOf('other').fontFamily}`
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  for (let y = bounds.bottom - 1; y <= bounds.top + 1; y++)
    for (let x = bounds.left - 1; x <= bounds.right + 1; x++) {
      const [across, down] = middleOf({ x, y })
      pen.fillStyle = isPrimeAt(atlas, { x, y }) ? onPrime : onOther
      pen.fillText(labelOf(stepsTo(x, y)), across, down)
      // A wall stands to the right of the way ahead, and is a cell longer where the way turns.
      const next = nextCell({ x, y })
      const [aheadX, aheadY] = [(next.x - x) * side, (y - next.y) * side]
      const [wallX, wallY] = [across - aheadY / 2, down + aheadX / 2]
      path.moveTo(wallX - aheadX / 2, wallY - aheadY / 2)
      path.lineTo(wallX + 1.5 * aheadX, wallY + 1.5 * aheadY)
    }
  pen.strokeStyle = styleOf('untested').color
  // A line of even width along the edges of pixels is sharp.
  pen.lineWidth = 2 * Math.ceil(devicePixelRatio / 2)
  pen.stroke(path)
}

const paintMark = (
  { pen, side, middleOf }: Sheet,
  cell: Point,
  colour: string,
  width: number,
): void => {
  const [x, y] = middleOf(cell)
  const span = Math.max(side, LEAST_MARK * devicePixelRatio)
  pen.strokeStyle = colour
  pen.lineWidth = width * devicePixelRatio
  pen.strokeRect(x - span / 2, y - span / 2, span, span)
}

/** What is not tested is left clear, and the canvas's own background shows there. */
export const paint = (
  canvas: HTMLCanvasElement,
  { atlas, camera, cursor, hovered }: Scene,
): void => {
  const size = { width: canvas.clientWidth, height: canvas.clientHeight }
  // Setting a canvas's size also clears it.
  canvas.width = Math.round(size.width * devicePixelRatio)
  canvas.height = Math.round(size.height * devicePixelRatio)
  if (atlas === undefined || canvas.width === 0) return

  const side = Math.round(cellSize(camera.zoom) * devicePixelRatio)
  const onGrid = (middle: number): number => Math.round(middle - side / 2) + side / 2
  const sheet: Sheet = {
    pen: penOf(canvas),
    bounds: boundsOf(camera, size),
    side,
    middleOf: ({ x, y }) => [
      onGrid(canvas.width / 2 + (x - camera.x) * side),
      onGrid(canvas.height / 2 - (y - camera.y) * side),
    ],
  }
  paintCells(sheet, atlas)
  if (camera.zoom >= LABEL_ZOOM) paintLabels(sheet, atlas)
  paintMark(sheet, { x: 0, y: 0 }, styleOf('start').color, 5)
  if (hovered !== undefined) paintMark(sheet, hovered, styleOf('cursor').color, 1)
  paintMark(sheet, cursor, styleOf('cursor').color, 2)
}
