// Factors multiply back to the number and are prime, and a certificate proves what it claims.

import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import type { Order } from '../protocol.js'
import { countOf, enter, focusedId, settled, textsOf, visit } from './browser.js'
import type { Check } from './Check.js'
import { askOracle } from './oracle.js'
import { rightOf } from './programs.js'

export const powersOn = (page: Page): Promise<Array<readonly [string, number]>> =>
  page.locator('.factor:not(.rest)').evaluateAll((items) =>
    items.map((item) => {
      const exponent = item.querySelector('sup')?.lastChild?.textContent ?? 1
      return [item.querySelector('.base')?.textContent ?? '', Number(exponent)] as const
    }),
  )

/** Asserts that the page shows the whole factorization of a formula in Python. */
export const assertFactored = async (page: Page, formula: string): Promise<void> => {
  assert.equal(await countOf(page, '.rest, #factor-fault .message'), 0)
  assert.ok(askOracle<boolean>('is_factorization', formula, await powersOn(page)), formula)
}

export const checkFactors: Check = async (page, site, programs) => {
  await visit(site, page, { view: 'factor', factor: '' })
  for (const [text, formula] of [
    ['1', '1'],
    ['30!', 'fac(30)'],
    ['sqrt(2)^128 + 1', '2**64 + 1'],
    ['2^214 + 1', '2**214 + 1'],
  ]) {
    await enter(page, '#factor', text)
    await assertFactored(page, formula)
    const powers = await powersOn(page)
    assert.deepEqual(
      rightOf(await programs.printed(page, '#factoring')),
      powers.map(([prime, exponent]) => ({ prime: BigInt(prime), exponent })),
    )
    assert.deepEqual(
      await textsOf(page, '.factor .badge'),
      powers.map(([prime]) => (BigInt(prime) < 2n ** 64n ? 'prime' : 'probable prime')),
    )
  }
  for (const [text, tag] of [
    ['0', 'OutOfDomain'],
    ['-6', 'OutOfDomain'],
    ['7/2', 'OutOfDomain'],
    ['pi', 'Inexact'],
    ['10^50000', 'TooLarge'],
    ['1,001', 'ParseError'],
  ]) {
    await enter(page, '#factor', text)
    assert.deepEqual(await textsOf(page, '#factor-fault strong, .factor'), [tag], text)
  }
  await page.click('#factor-fault .reading')
  await settled(page)
  await assertFactored(page, '1001')
}

/** Asserts that the page shows a proof of a prime, and gives the certificate. */
export const assertProven = async (page: Page, prime: bigint): Promise<string> => {
  const [certificate] = await textsOf(page, '.certificate')
  const chain = askOracle<string[]>('proven_chain', certificate)
  assert.equal(chain[0], String(prime))
  assert.deepEqual(await textsOf(page, '.chain code'), chain)
  assert.equal(await countOf(page, `.factor:has-text("${prime}"):has-text("proven prime")`), 1)
  return certificate
}

export const checkProof: Check = async (page, site, programs) => {
  const prime = 10n ** 45n + 9n
  await visit(site, page, { view: 'factor', factor: '6 * (10^45 + 9)' })
  await page.locator('.prove').press('Enter')
  await settled(page)
  assert.equal(await focusedId(page), 'proof-title')
  const certificate = await assertProven(page, prime)
  assert.equal(rightOf(await programs.printed(page, '#proof')), certificate)

  await page.reload()
  await settled(page)
  await assertProven(page, prime)

  await enter(page, '#factor', '97')
  assert.equal(await countOf(page, '#proof:visible'), 0)
  await page.click('.prove')
  await settled(page)
  assert.deepEqual(await textsOf(page, '.chain code, .factor .badge'), ['proven prime', '97'])

  await visit(site, page, { view: 'factor', factor: 91, prove: 91 })
  assert.equal(await countOf(page, '#proof:visible'), 0)
}

export const checkRunningOut: Check = async (page, site) => {
  await visit(site, page, {})
  // The page's own allowance takes a minute to run out, so the first try gets a sliver of it.
  await page.evaluate(() => {
    window.Worker = class extends Worker {
      override postMessage(order: Order<'factor'>): void {
        const { text, effort } = order.request
        super.postMessage({ ...order, request: { text, effort: effort === 1 ? 1e-4 : effort } })
      }
    }
  })
  await visit(site, page, { view: 'factor', factor: '6 * (2^149 - 1)' })
  assert.deepEqual(await textsOf(page, '#factor-fault strong'), ['TooHard'])
  assert.deepEqual(await textsOf(page, '.base'), ['2', '3', String(2n ** 149n - 1n)])
  await page.getByRole('button', { name: 'Try 10 times harder' }).click()
  await settled(page)
  await assertFactored(page, '6 * (2**149 - 1)')
}
