// The address keeps the input, through a reload and the history, and a damaged one does no harm.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { eventually, fragmentOf, settled, textsOf, visit } from './browser.js'
import type { Check } from './Check.js'

const shows = (page: Page, typed: string, fraction: string): Promise<void> =>
  eventually(async () => {
    assert.equal(await page.inputValue('#value'), typed)
    assert.deepEqual(await textsOf(page, '#form-fraction .value:visible'), [fraction])
  })

export const checkHistory: Check = async (page, site) => {
  await visit(site, page, { value: '1/3' })
  await page.fill('#value', '')
  await page.locator('#value').pressSequentially('½ + 10%')
  await eventually(() => assert.deepEqual(fragmentOf(page), { value: '½ + 10%' }))
  await page.reload()
  await shows(page, '½ + 10%', '3/5')

  await page.getByRole('button', { name: '0.1 + 0.2' }).click()
  await page.getByRole('tab', { name: 'Prime spiral' }).click()
  await page.goBack()
  await shows(page, '0.1 + 0.2', '3/10')
  await page.goBack()
  await shows(page, '½ + 10%', '3/5')
  // All the keystrokes were one step.
  await page.goBack()
  await shows(page, '1/3', '1/3')
  await page.goForward()
  await shows(page, '½ + 10%', '3/5')
}

export const checkDamagedAddresses: Check = async (page, site) => {
  const load = async (fragment: string): Promise<void> => {
    await page.goto(`${site.url}#${fragment}`)
    await settled(page)
  }
  await load('view=__proto__&value=1/3&digits=1e99&terms=-1&rounding=constructor&%E0%A4%A&&==')
  assert.deepEqual(await textsOf(page, '#form-digits .value'), [`0.${'3'.repeat(40)}`])
  await load('value=1%0A2%ZZ%FF')
  assert.equal(await page.inputValue('#value'), '1 2%ZZ\ufffd')
  assert.deepEqual(await textsOf(page, '.excerpt'), ['1 2%ZZ\ufffd'])
  await load('view=factor&factor=7&prove=<b>7</b>')
  assert.deepEqual(await textsOf(page, '.factor .base, #proof:visible'), ['7'])
  await load('view=spiral&start=7&x=99999999999999999999&y=NaN&zoom=0')
  assert.deepEqual(await textsOf(page, '#readout span'), ['7', 'prime'])
}
