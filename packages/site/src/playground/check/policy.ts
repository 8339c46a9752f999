// The page's own policy is strict, and it works under a host's that forbids WebAssembly.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { newPage, settled, textsOf, visit } from './browser.js'
import type { Check } from './Check.js'
import { assertFactored, assertProven } from './factors.js'
import { assertDrawn, cellsFrom } from './spiral.js'

/** A worker takes its policy from its own response, not from the page. */
const workerHasWasm = (page: Page): Promise<boolean> =>
  page.workers()[0].evaluate(() =>
    WebAssembly.compile(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)).then(
      () => true,
      () => false,
    ),
  )

export const checkPolicies: Check = async (page, site) => {
  await visit(site, page, {})
  const policy = await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content')
  assert.match(policy ?? '', /^default-src 'none'(; [a-z-]+ '(self|none)')+$/)
  assert.ok(await workerHasWasm(page))

  const strict = await newPage(site)
  await strict.route('**/*.{html,js}', async (route) => {
    const response = await route.fetch()
    const headers = { ...response.headers(), 'content-security-policy': "default-src 'self'" }
    await route.fulfill({ response, headers })
  })
  await visit(site, strict, { view: 'factor', factor: '(2^67 - 1) * (2^89 - 1)' })
  await assertFactored(strict, '(2**67 - 1) * (2**89 - 1)')
  await strict.click('.prove')
  await settled(strict)
  await assertProven(strict, 2n ** 89n - 1n)
  await visit(site, strict, { view: 'spiral', start: '10^15', zoom: 16 })
  await assertDrawn(strict, cellsFrom('10**15'), 0, 0, 16)
  await visit(site, strict, { value: '3^100 / 3^99' })
  assert.deepEqual(await textsOf(strict, '#form-fraction .value'), ['3'])
  assert.ok(!(await workerHasWasm(strict)))
}
