// The spiral's pixels and readout agree with a walk of the oracle's, however the view was moved.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import {
  PHONE,
  countOf,
  enter,
  eventually,
  fragmentOf,
  newPage,
  settled,
  textsOf,
  visit,
} from './browser.js'
import type { Check } from './Check.js'
import { assertFactored } from './factors.js'
import { askOracle } from './oracle.js'

/** Each cell's number and whether it is prime, by `x,y`. */
type Cells = Readonly<Record<string, readonly [string, boolean]>>

const RINGS = 45

/** Large enough that no mark covers the middle of a cell, and too small for labels. */
const ZOOM = 16

export const cellsFrom = (formula: string): Cells => askOracle<Cells>('spiral', formula, RINGS)

const offsets = (reach: number): number[] =>
  Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach)

const pictureOf = (cells: Cells, x: number, y: number, reach: number): string[] =>
  offsets(reach).map((down) =>
    offsets(reach)
      .map((right) => (cells[`${x + right},${y - down}`][1] ? '#' : '.'))
      .join(''),
  )

/** Asserts that the canvas comes to show the cells around (x, y), each so many pixels wide. */
export const assertDrawn = (
  page: Page,
  cells: Cells,
  x: number,
  y: number,
  zoom: number,
): Promise<void> =>
  eventually(async () => {
    const reach = 10
    const drawn = await page.locator('#spiral').evaluate(
      (canvas: HTMLCanvasElement, { near, zoom }) => {
        const { width, height } = canvas
        const copy = new OffscreenCanvas(width, height).getContext('2d')
        copy?.drawImage(canvas, 0, 0)
        const data = copy?.getImageData(0, 0, width, height).data
        const [prime, other] = ['#key-prime', '#key-other'].map(
          (key) => getComputedStyle(document.querySelector(key) ?? canvas).backgroundColor,
        )
        const side = zoom * devicePixelRatio
        const signAt = (right: number, down: number): string => {
          const at = 4 * (((height >> 1) + down * side) * width + (width >> 1) + right * side)
          const colour = `rgb(${data?.subarray(at, at + 3).join(', ')})`
          return { [prime]: '#', [other]: '.' }[colour] ?? '?'
        }
        return near.map((down) => near.map((right) => signAt(right, down)).join(''))
      },
      { near: offsets(reach), zoom },
    )
    assert.deepEqual(drawn, pictureOf(cells, x, y, reach))
  })

const assertTold = (page: Page, cells: Cells, x: number, y: number): Promise<void> =>
  eventually(async () => {
    const [n, isPrime] = cells[`${x},${y}`]
    const prime = BigInt(n) < 2n ** 64n ? 'prime' : 'probable prime'
    assert.deepEqual(await textsOf(page, '#readout span'), [n, isPrime ? prime : 'not prime'])
  })

const assertAddress = (page: Page, x: number, y: number, zoom: number): Promise<void> =>
  eventually(() => {
    const fragment = fragmentOf(page)
    assert.deepEqual([fragment.x ?? 0, fragment.y ?? 0, fragment.zoom].map(Number), [x, y, zoom])
  })

const middleOf = async (page: Page): Promise<readonly [number, number]> => {
  await page.locator('#spiral').scrollIntoViewIfNeeded()
  const box = await page.locator('#spiral').boundingBox()
  assert.ok(box)
  return [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)]
}

export const checkSpiralStarts: Check = async (page, site, programs) => {
  for (const [start, x, y] of [
    ['1', 0, 0],
    ['-100', 0, 0],
    ['2^53 - 200', 2, -1],
    ['2^64 - 200', -3, 4],
    ['10^40', 30, -33],
  ] as const) {
    const cells = cellsFrom(start.replace('^', '**'))
    await visit(site, page, { view: 'spiral', start, x, y, zoom: ZOOM })
    await assertDrawn(page, cells, x, y, ZOOM)
    await assertTold(page, cells, x, y)
    assert.deepEqual(await programs.printed(page, '#spiral-view > .code'), {
      number: BigInt(cells[`${x},${y}`][0]),
      picture: pictureOf(cells, x, y, 3),
    })
  }
  await enter(page, '#start', '1/2')
  assert.deepEqual(await textsOf(page, '#start-fault strong, #readout span'), [
    'OutOfDomain',
    '',
    '',
  ])
  assert.equal(await countOf(page, '#spiral-view pre'), 0)
}

export const checkSpiralByMouseAndKeys: Check = async (page, site) => {
  const cells = cellsFrom('2**64')
  await visit(site, page, { view: 'spiral', start: '2^64', zoom: ZOOM })
  const [left, top] = await middleOf(page)
  // 2^64 + 13, the first prime past 2^64.
  await page.mouse.move(left + ZOOM, top - 2 * ZOOM)
  await assertTold(page, cells, 1, 2)
  await page.mouse.down()
  await page.mouse.move(left - 5 * ZOOM, top + 2 * ZOOM, { steps: 4 })
  await page.mouse.up()
  await assertDrawn(page, cells, 6, 4, ZOOM)
  await assertAddress(page, 6, 4, ZOOM)

  // The cell under the pointer stays there.
  await page.mouse.move(left + 4 * ZOOM, top)
  await page.mouse.wheel(0, -240)
  await assertAddress(page, 8, 4, 2 * ZOOM)
  await assertTold(page, cells, 10, 4)
  await page.mouse.click(left, top)
  await page.keyboard.press('-')
  await assertDrawn(page, cells, 8, 4, ZOOM)

  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowDown']) await page.keyboard.press(key)
  await assertTold(page, cells, 6, 3)
  await page.keyboard.press('Home')
  await page.keyboard.press('Shift+ArrowRight')
  await eventually(() => assert.ok(Number(fragmentOf(page).x) > 1 && !fragmentOf(page).y))
  const x = Number(fragmentOf(page).x)
  await assertDrawn(page, cells, x, 0, ZOOM)
  await assertTold(page, cells, x, 0)

  await page.emulateMedia({ colorScheme: 'dark' })
  await assertDrawn(page, cells, x, 0, ZOOM)
  await page.emulateMedia({ colorScheme: 'light' })
  await page.getByRole('button', { name: 'Factor it' }).click()
  await settled(page)
  await assertFactored(page, cells[`${x},0`][0])
}

export const checkSpiralByTouch: Check = async (_, site) => {
  const cells = cellsFrom('41')
  const page = await newPage(site, PHONE)
  await visit(site, page, { view: 'spiral', start: 41, zoom: ZOOM / 2 })
  const [left, top] = await middleOf(page)
  const screen = await page.context().newCDPSession(page)
  /** Each frame lists the fingers, by their distance to the right of the middle. */
  const swipe = async (...frames: ReadonlyArray<ReadonlyArray<number>>): Promise<void> => {
    for (const [i, fingers] of frames.entries())
      await screen.send('Input.dispatchTouchEvent', {
        type: i === 0 ? 'touchStart' : 'touchMove',
        touchPoints: fingers.map((right, id) => ({ id, x: left + right, y: top })),
      })
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  }
  await swipe([-40, 40], [-60, 60], [-80, 80])
  await assertAddress(page, 0, 0, ZOOM)
  await swipe([0], [2 * ZOOM], [5 * ZOOM])
  await assertAddress(page, -5, 0, ZOOM)
  await assertDrawn(page, cells, -5, 0, ZOOM)
  await page.touchscreen.tap(left + 2 * ZOOM, top + 3 * ZOOM)
  await assertTold(page, cells, -3, -3)
}
