// The Ulam spiral: the whole numbers from any start, wound outward, with the primes coloured.

import type { Address } from '../page/address.js'
import { byId, part } from '../page/dom.js'
import { makeFaultPanel } from '../page/faultPanel.js'
import { makeField } from '../page/field.js'
import type { Settings } from '../page/settings.js'
import { type View, whenChanged } from '../page/View.js'
import { leastZoomFor } from './atlas.js'
import * as Camera from './camera.js'
import type { Point } from './geometry.js'
import { type Moves, ZOOM_STEP, bindGestures } from './gestures.js'
import { type Scene, paint } from './paint.js'
import { makeReadout } from './readout.js'
import { makeSurveyor } from './surveyor.js'

const EXAMPLES = ['1', '41', '10^9', '2^53', '2^64', '10^100']

const ORIGIN: Point = { x: 0, y: 0 }

/** The part of the view that Shift and an arrow pan by. */
const FAR_STEP = 1 / 4

type Place = Pick<Settings, 'x' | 'y' | 'zoom'>

const placeOf = (camera: Camera.Camera): Place => ({
  ...Camera.nearestCell(camera),
  zoom: Math.round(camera.zoom),
})

export const makeSpiralView = (address: Address): View => {
  const canvas = byId('spiral', HTMLCanvasElement)
  const field = makeField('start', address, (start) => ({ start, ...ORIGIN }), EXAMPLES)
  const fault = makeFaultPanel(part('start-fault'), field)
  const showReadout = makeReadout((factor) => {
    address.go({ view: 'factor', factor, prove: '' })
    part('factor').focus()
  })

  let asked: Camera.Camera = { ...ORIGIN, zoom: NaN }
  let cursor = ORIGIN
  let pointer: Camera.Offset | undefined
  let frame: number | undefined

  const size = (): Camera.Size => ({ width: canvas.clientWidth, height: canvas.clientHeight })
  const leastZoom = (): number => {
    const atlas = surveyor.atlas()
    return atlas === undefined ? Camera.MIN_ZOOM : leastZoomFor(atlas)
  }
  const camera = (): Camera.Camera => ({ ...asked, zoom: Math.max(asked.zoom, leastZoom()) })
  const scene = (): Scene => ({
    atlas: surveyor.atlas(),
    camera: camera(),
    cursor,
    hovered: pointer && Camera.cellAt(camera(), pointer),
  })
  const redraw = (): void => {
    showReadout(scene())
    frame ??= requestAnimationFrame(() => {
      frame = undefined
      paint(canvas, scene())
    })
  }
  const surveyor = makeSurveyor(part('start-status'), {
    wanted: () =>
      canvas.clientWidth === 0
        ? undefined
        : { bounds: Camera.boundsOf(camera(), size()), middle: asked },
    onNews: redraw,
    onFault: fault.show,
  })
  const refresh = (): void => {
    redraw()
    surveyor.survey()
  }

  const look = (next: Camera.Camera): void => {
    asked = next
    address.edit(placeOf(next))
    refresh()
  }
  /** A cursor that was left out of view comes to the middle when a key needs it. */
  const cursorInView = (): Point => {
    const { left, right, bottom, top } = Camera.boundsOf(camera(), size())
    const isInView = cursor.x >= left && cursor.x <= right && cursor.y >= bottom && cursor.y <= top
    return isInView ? cursor : Camera.nearestCell(asked)
  }
  const moves: Moves = {
    drag: (by) => look(Camera.dragged(camera(), by)),
    zoom: (factor, anchor) => {
      const from = camera()
      if (anchor === undefined) cursor = cursorInView()
      const about = anchor ?? Camera.offsetOf(from, cursor)
      const next = Camera.zoomed(from, Math.max(factor, leastZoom() / from.zoom), about)
      look(anchor === undefined ? Camera.following(next, cursor, size()) : next)
    },
    hover: (at) => {
      pointer = at
      redraw()
    },
    pick: (at) => {
      cursor = Camera.withinReach(Camera.cellAt(camera(), at))
      redraw()
    },
    step: ({ x, y }, isFar) => {
      const [from, { width, height }, view] = [cursorInView(), size(), camera()]
      const far = Math.ceil((FAR_STEP * Math.min(width, height)) / Camera.cellSize(view.zoom))
      const moved = (point: Point, cells: number): Point =>
        Camera.withinReach({ x: point.x + x * cells, y: point.y + y * cells })
      pointer = undefined
      cursor = moved(from, isFar ? far : 1)
      look(Camera.following({ ...view, ...moved(view, isFar ? far : 0) }, cursor, size()))
    },
    goHome: () => {
      pointer = undefined
      cursor = ORIGIN
      look({ ...asked, ...ORIGIN })
    },
  }
  bindGestures(canvas, moves)
  canvas.addEventListener('blur', address.endRun)
  part('zoom-in').addEventListener('click', () => moves.zoom(ZOOM_STEP))
  part('zoom-out').addEventListener('click', () => moves.zoom(1 / ZOOM_STEP))
  part('go-home').addEventListener('click', moves.goHome)
  new ResizeObserver(refresh).observe(canvas)
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw)

  const open = whenChanged((text: string) => {
    cursor = Camera.nearestCell(asked)
    fault.clear()
    surveyor.open(text)
  })
  return ({ start, x, y, zoom }) => {
    // The address holds the camera only roughly, and must not jolt it in the midst of a drag.
    const place = placeOf(asked)
    if (place.x !== x || place.y !== y || place.zoom !== zoom) {
      asked = { x, y, zoom }
      cursor = { x, y }
    }
    field.show(start)
    open(start)
    refresh()
  }
}
