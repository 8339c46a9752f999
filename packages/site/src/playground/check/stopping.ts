// Long work shows its progress, and ends when it is stopped or its input changes.
// Each job here would take minutes, so it is still under way whenever it is looked at.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { addressFor, countOf, enter, eventually, settled, textsOf } from './browser.js'
import type { Check } from './Check.js'
import { assertFactored, powersOn } from './factors.js'

const isDoing = (page: Page, status: string, doing: RegExp): Promise<void> =>
  eventually(async () => {
    assert.match((await textsOf(page, `${status}[data-state=working] .doing`))[0], doing)
    assert.equal(await countOf(page, `${status} progress[value]:visible`), 1)
  })

/** Asserts that an action ends the newest worker, which is the one at work. */
const endsWorker = async (page: Page, action: () => Promise<void>): Promise<void> => {
  const worker = page.workers().at(-1)
  assert.ok(worker)
  await action()
  await eventually(() => assert.ok(!page.workers().includes(worker)))
}

const isStopped = async (page: Page, status: string): Promise<void> =>
  assert.deepEqual(await textsOf(page, `${status} [role=status]`), ['Stopped.'])

export const checkStoppingDigits: Check = async (page, site) => {
  await page.goto(addressFor(site, { value: 'gamma(1/7)', digits: 1_000_000 }))
  await isDoing(page, '#value-status', /digits/)
  assert.equal(await countOf(page, '#form-double .value'), 1)
  await endsWorker(page, () => page.keyboard.press('Escape'))
  await isStopped(page, '#value-status')
  assert.deepEqual(await textsOf(page, '#form-digits .shown'), ['Not worked out.'])

  await page.getByRole('button', { name: 'Run again' }).click()
  await isDoing(page, '#value-status', /digits/)
  await endsWorker(page, async () => {
    // Read in the same turn as the keystroke, before any worker can have answered.
    const left = await page.locator('#value').evaluate((input: HTMLInputElement) => {
      input.value = '1/8'
      input.dispatchEvent(new Event('input'))
      return document.querySelectorAll('#forms .value, #forms pre').length
    })
    assert.equal(left, 0)
  })
  await enter(page, '#digits', '3')
  assert.deepEqual(await textsOf(page, '#form-digits .value'), ['0.125'])

  await page.fill('#value', '')
  await page.locator('#value').pressSequentially('12345/6 + 1')
  await settled(page)
  assert.deepEqual(await textsOf(page, '#form-fraction .value'), ['4117/2'])
}

export const checkStoppingFactors: Check = async (page, site) => {
  // Two Mersenne primes, whose product no method here can split.
  const hard = (2n ** 127n - 1n) * (2n ** 521n - 1n)
  const factor = '12 * 1000003 * (2^127 - 1) * (2^521 - 1)'
  await page.goto(addressFor(site, { view: 'factor', factor }))
  const found = [
    ['2', 2],
    ['3', 1],
    ['1000003', 1],
  ]
  await eventually(async () => assert.deepEqual(await powersOn(page), found))
  await isDoing(page, '#factor-status', /curves/)
  await endsWorker(page, () => page.getByRole('button', { name: 'Stop' }).click())
  await isStopped(page, '#factor-status')
  assert.deepEqual(await powersOn(page), found)
  assert.deepEqual(await textsOf(page, '.rest .base'), [String(hard)])

  await page.getByRole('button', { name: 'Run again' }).click()
  await isDoing(page, '#factor-status', /curves/)
  await endsWorker(page, () => enter(page, '#factor', '35'))
  await assertFactored(page, '35')

  await enter(page, '#factor', '2^2281 - 1')
  await page.click('.prove')
  await isDoing(page, '#proof-status', /chain/)
  await endsWorker(page, () => page.keyboard.press('Escape'))
  await isStopped(page, '#proof-status')
  assert.deepEqual(await textsOf(page, '.factor .badge'), ['probable prime'])
}

export const checkStoppingSpiral: Check = async (page, site) => {
  await page.goto(addressFor(site, { view: 'spiral', start: '10^2000' }))
  await isDoing(page, '#start-status', /Testing/)
  await endsWorker(page, () => page.getByRole('button', { name: 'Stop' }).click())
  // Out of the first view, where nothing can have been tested.
  for (let i = 0; i < 5; i++) await page.locator('#spiral').press('Shift+ArrowUp')
  await isStopped(page, '#start-status')
  assert.deepEqual(await textsOf(page, '#readout-verdict'), ['not tested yet'])

  await page.getByRole('button', { name: 'Continue' }).click()
  await eventually(async () => assert.match((await textsOf(page, '#readout-verdict'))[0], /prime/))
  await endsWorker(page, () => enter(page, '#start', '41'))
  assert.deepEqual(await textsOf(page, '#readout span'), ['41', 'prime'])
}
