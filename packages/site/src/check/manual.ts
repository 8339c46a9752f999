import assert from 'node:assert/strict'
import type { Browser, Page, ViewportSize } from 'playwright-core'
import { step } from '../../../tooling/src/packaging/project.js'

const DESKTOP: ViewportSize = { width: 1360, height: 900 }
const PHONE: ViewportSize = { width: 360, height: 740 }

/** It only ends a failure: nothing is asked to be quick. */
const PATIENCE_MS = 120_000

/** Each query, and the place that must be its first result. */
const SEARCHES: Readonly<Record<string, string>> = {
  primeFactors: '/reference/primes.html#primefactors',
  limitDenom: '/reference/fraction.html#limitdenominator',
  MAX_NESTING: '/reference/core.html#const-max-nesting',
  'decimal allocateWith': '/reference/decimal.html#allocatewith',
  zod: '/cookbook/forms.html#a-form-with-zod',
}

/** Waits until Vue has taken the page over, as a click before that would load a new document. */
const open = async (page: Page, path: string): Promise<void> => {
  await page.goto(path)
  await page.waitForFunction(() => '__vue_app__' in (document.getElementById('app') ?? {}))
}

const click = (page: Page, within: string, name: string): Promise<void> =>
  page.locator(within).getByRole('link', { name, exact: true }).click()

const expectTitle = (page: Page, text: string): Promise<void> =>
  page.locator('h1', { hasText: text }).waitFor()

const expectInView = async (page: Page, id: string): Promise<void> => {
  await page.waitForFunction((id) => {
    const top = document.getElementById(id)?.getBoundingClientRect().top ?? -1
    return top >= 0 && top < innerHeight / 2
  }, id)
}

const navigate = async (page: Page): Promise<void> => {
  await open(page, '/')
  await click(page, '.VPHero', 'Start in ten minutes')
  await expectTitle(page, 'Start in ten minutes')
  await click(page, '.vp-doc', 'rounding mode')
  await expectInView(page, 'rounding-modes')
  await page.goBack()
  await expectTitle(page, 'Start in ten minutes')
  await click(page, '.VPSidebar', 'An SQL column')
  await expectTitle(page, 'An SQL column')
  await click(page, '.VPNavBarMenu', 'Reference')
  await click(page, '.VPSidebar', 'fraction')
  await expectTitle(page, 'exact-ts/fraction')
  await open(page, '/reference/decimal.html#round')
  await expectInView(page, 'round')
}

const visitPlayground = async (page: Page): Promise<void> => {
  for (const [within, name] of [
    ['.VPNavBarMenu', 'Playground'],
    ['.VPHero', 'Open the playground'],
  ]) {
    await open(page, '/')
    await click(page, within, name)
    await click(page, 'header', 'Manual')
    await expectTitle(page, 'exact-ts')
  }
}

const search = async (page: Page): Promise<void> => {
  await open(page, '/start.html')
  for (const [query, place] of Object.entries(SEARCHES)) {
    await page.keyboard.press('Control+k')
    await page.locator('#localsearch-input').fill(query)
    await page.locator(`#localsearch-list > :first-child a[href="${place}"]`).waitFor()
    await page.keyboard.press('Enter')
    await expectInView(page, place.split('#')[1])
  }
}

const useMenu = async (page: Page): Promise<void> => {
  await open(page, '/start.html')
  await page.getByRole('button', { name: 'Menu', exact: true }).click()
  await click(page, '.VPSidebar', 'Choosing a number type')
  await expectTitle(page, 'Choosing a number type')
}

const expectToFit = async (page: Page, paths: ReadonlyArray<string>): Promise<void> => {
  const tooWide: string[] = []
  for (const path of paths) {
    await open(page, path)
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      tooWide.push(path)
  }
  assert.deepEqual(tooWide, [])
}

/** Uses the manual as a reader would. `paths` are all its pages. */
export const checkManual = async (
  browser: Browser,
  origin: string,
  paths: ReadonlyArray<string>,
): Promise<void> => {
  /** Any error in the page fails the step, and so does a request to another host, which is not sent. */
  const inPage = (
    title: string,
    viewport: ViewportSize,
    use: (page: Page) => Promise<void>,
  ): Promise<void> =>
    step(title, async () => {
      const page = await browser.newPage({ viewport, baseURL: origin })
      page.setDefaultTimeout(PATIENCE_MS)
      const faults: string[] = []
      page.on('pageerror', ({ message }) => faults.push(`${page.url()}: ${message}`))
      page.on('console', (entry) => {
        if (entry.type() === 'error') faults.push(`${page.url()}: ${entry.text()}`)
      })
      await page.route(
        (url) => url.origin !== origin,
        (route) => {
          faults.push(`${page.url()} asks for ${route.request().url()}`)
          return route.abort()
        },
      )
      await use(page)
      await page.close()
      assert.deepEqual(faults, [])
    })

  await inPage('navigation', DESKTOP, navigate)
  await inPage('to the playground and back', DESKTOP, visitPlayground)
  await inPage('search, by keyboard', DESKTOP, search)
  await inPage("a phone's menu", PHONE, useMenu)
  await inPage('every page loads, and fits a phone', PHONE, (page) => expectToFit(page, paths))
}
