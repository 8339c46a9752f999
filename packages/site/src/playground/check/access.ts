// The page works by keyboard, and at a phone's width.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { type Fragment, PHONE, focusedId, newPage, settled, visit } from './browser.js'
import type { Check } from './Check.js'

/** Each kind of content that the page can show, with long texts. */
export const SCENES: Readonly<Record<string, Fragment>> = {
  fraction: { value: '7^300 / 983' },
  irrational: { value: 'exp(pi*sqrt(163))', digits: 2000 },
  ambiguous: { value: `1,000 + ${'1234567890'.repeat(6)}` },
  proof: { view: 'factor', factor: '360 * (2^127 - 1)', prove: String(2n ** 127n - 1n) },
  spiral: { view: 'spiral', start: '10^100', zoom: 48 },
}

const CONTROLS = 'a, button, input, select, summary, [tabindex]'

const openAll = (page: Page): Promise<void> =>
  page.locator('details').evaluateAll((all: HTMLDetailsElement[]) => {
    for (const details of all) details.open = true
  })

/** Asserts that Tab meets every control in the order of the page, each with a ring and a name. */
const tabThrough = async (page: Page): Promise<void> => {
  const controls = page.locator(`:is(${CONTROLS}):not([tabindex="-1"]):visible`)
  const count = await controls.count()
  await page.getByRole('link', { name: 'Manual' }).focus()
  for (let i = 1; i < count; i++) {
    await page.keyboard.press('Tab')
    const [html, isFocused, ring] = await controls
      .nth(i)
      .evaluate((control) => [
        control.outerHTML.slice(0, 200),
        control === document.activeElement,
        getComputedStyle(control).outlineStyle,
      ])
    assert.deepEqual([html, isFocused, ring], [html, true, 'solid'])
  }
  const outline = await page.locator('body').ariaSnapshot()
  assert.doesNotMatch(
    outline,
    /- (button|link|textbox|spinbutton|combobox|application|tab)(:|$| \[)/m,
  )
}

export const checkKeyboard: Check = async (page, site) => {
  for (const scene of [SCENES.irrational, SCENES.ambiguous, SCENES.proof, SCENES.spiral]) {
    await visit(site, page, scene)
    await openAll(page)
    await tabThrough(page)
  }
  await page.focus('#spiral-tab')
  for (const [key, view] of [
    ['ArrowRight', 'number'],
    ['ArrowLeft', 'spiral'],
    ['Home', 'number'],
    ['End', 'spiral'],
  ]) {
    await page.keyboard.press(key)
    await settled(page)
    assert.equal(await focusedId(page), `${view}-tab`)
    assert.equal(await page.getByRole('tabpanel').getAttribute('id'), `${view}-view`)
  }
}

export const checkPhoneWidth: Check = async (_, site) => {
  const page = await newPage(site, PHONE)
  for (const [name, scene] of Object.entries(SCENES)) {
    await visit(site, page, scene)
    await openAll(page)
    const width = await page.evaluate(() => document.documentElement.scrollWidth)
    assert.deepEqual([name, width], [name, PHONE.viewport?.width])
  }
}
