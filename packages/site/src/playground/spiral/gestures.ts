// Turns the mouse, fingers and keys into moves of the view.

import type { Offset } from './camera.js'
import type { Point } from './geometry.js'

export interface Moves {
  readonly drag: (by: Offset) => void
  /** About the cursor, if no anchor is given. */
  readonly zoom: (factor: number, anchor?: Offset) => void
  readonly hover: (at: Offset | undefined) => void
  readonly pick: (at: Offset) => void
  /** Moves the cursor by one cell, or pans by a part of the view. */
  readonly step: (direction: Point, isFar: boolean) => void
  readonly goHome: () => void
}

export const ZOOM_STEP = 2

/** A press that strays no further, in pixels, is a tap. */
const TAP_SLACK = 5

/** So many pixels of scrolling double the zoom. */
const WHEEL_PER_DOUBLING = 240

/** A wheel that counts lines scrolls about this many pixels for each. */
const LINE_PIXELS = 40

const between = (from: Offset, to: Offset): Offset => ({
  right: to.right - from.right,
  down: to.down - from.down,
})

const distance = (a: Offset, b: Offset): number => Math.hypot(a.right - b.right, a.down - b.down)

const midway = (a: Offset, b: Offset): Offset => ({
  right: (a.right + b.right) / 2,
  down: (a.down + b.down) / 2,
})

const bindPointers = (canvas: HTMLCanvasElement, moves: Moves): void => {
  const pressed = new Map<number, Offset>()
  let tap: Offset | undefined
  const offsetOf = ({ clientX, clientY }: MouseEvent): Offset => {
    const { left, top, width, height } = canvas.getBoundingClientRect()
    return { right: clientX - left - width / 2, down: clientY - top - height / 2 }
  }

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return
    canvas.setPointerCapture(event.pointerId)
    pressed.set(event.pointerId, offsetOf(event))
    tap = pressed.size === 1 ? offsetOf(event) : undefined
  })
  canvas.addEventListener('pointermove', (event) => {
    const [from, to] = [pressed.get(event.pointerId), offsetOf(event)]
    if (from === undefined) return moves.hover(to)
    if (tap !== undefined && distance(tap, to) <= TAP_SLACK) return
    tap = undefined
    pressed.set(event.pointerId, to)
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1]
    if (other === undefined) return moves.drag(between(from, to))
    moves.drag(between(midway(from, other), midway(to, other)))
    moves.zoom(
      Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)),
      midway(to, other),
    )
  })
  canvas.addEventListener('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && tap !== undefined) moves.pick(tap)
  })
  canvas.addEventListener('pointercancel', ({ pointerId }) => pressed.delete(pointerId))
  canvas.addEventListener('pointerleave', () => moves.hover(undefined))
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault()
      const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS)
      moves.zoom(2 ** (-pixels / WHEEL_PER_DOUBLING), offsetOf(event))
    },
    { passive: false },
  )
}

const bindKeys = (canvas: HTMLCanvasElement, moves: Moves): void =>
  canvas.addEventListener('keydown', (event) => {
    const step = (x: number, y: number) => () => moves.step({ x, y }, event.shiftKey)
    const actions: Readonly<Partial<Record<string, () => void>>> = {
      ArrowLeft: step(-1, 0),
      ArrowRight: step(1, 0),
      ArrowUp: step(0, 1),
      ArrowDown: step(0, -1),
      '+': () => moves.zoom(ZOOM_STEP),
      '=': () => moves.zoom(ZOOM_STEP),
      '-': () => moves.zoom(1 / ZOOM_STEP),
      Home: moves.goHome,
    }
    const action = actions[event.key]
    // With these keys held, the same keys zoom the page and go back.
    if (action === undefined || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    action()
  })

export const bindGestures = (canvas: HTMLCanvasElement, moves: Moves): void => {
  bindPointers(canvas, moves)
  bindKeys(canvas, moves)
}
