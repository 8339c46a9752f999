// Opens the playground in Chromium, and notes all that a page should never do.

import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { type Browser, type BrowserContextOptions, type Page, chromium } from 'playwright-core'

/** How long anything is waited for. It only ends a failure: nothing is asked to be quick. */
const PATIENCE_MS = 120_000

const POLL_MS = 15

export const PHONE: BrowserContextOptions = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
}

export interface Site {
  readonly browser: Browser
  /** The address of `playground.html`. */
  readonly url: string
  /** Console errors, uncaught errors, violations of the policy, dialogs and requests to elsewhere. */
  readonly offences: string[]
}

/** Starts the browser that `CHROMIUM` names, or else `chromium` on the path. */
export const launchChromium = (): Promise<Browser> => {
  const executablePath =
    process.env.CHROMIUM ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find((path) => existsSync(path))
  assert.ok(executablePath, 'Install chromium, or name it in CHROMIUM')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}

/** A blank page with a history of its own. */
export const newPage = async (
  { browser, url, offences }: Site,
  options: BrowserContextOptions = {},
): Promise<Page> => {
  const context = await browser.newContext({ viewport: { width: 1000, height: 900 }, ...options })
  context.setDefaultTimeout(PATIENCE_MS)
  const folder = new URL('.', url).href
  await context.route(
    ({ href }) => !href.startsWith(folder),
    (route) => {
      offences.push(`a request for ${route.request().url()}`)
      return route.abort()
    },
  )
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
      console.error(`a violation of ${violatedDirective}`),
    ),
  )
  const page = await context.newPage()
  page.on('console', (message) => offences.push(`${message.type()}: ${message.text()}`))
  page.on('pageerror', (error) => offences.push(String(error)))
  page.on('dialog', (dialog) => {
    offences.push(`a dialog: ${dialog.message()}`)
    void dialog.dismiss()
  })
  return page
}

/** Repeats some assertions until they hold. */
export const eventually = async (assertions: () => Promise<void> | void): Promise<void> => {
  for (const deadline = Date.now() + PATIENCE_MS; ; await setTimeout(POLL_MS))
    try {
      return await assertions()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
}

export const countOf = (page: Page, selector: string): Promise<number> =>
  page.locator(selector).count()

export const textsOf = (page: Page, selector: string): Promise<string[]> =>
  page.locator(selector).allTextContents()

/** Waits until the view in sight has no work under way. */
export const settled = (page: Page): Promise<void> =>
  eventually(async () =>
    assert.equal(await countOf(page, '[role=tabpanel]:not([hidden]) [data-state=working]'), 0),
  )

export type Fragment = Readonly<Record<string, string | number>>

export const addressFor = ({ url }: Site, fragment: Fragment): string =>
  `${url}#${new URLSearchParams(Object.entries(fragment).map(([key, value]) => [key, String(value)])).toString()}`

export const fragmentOf = (page: Page): Readonly<Record<string, string>> =>
  Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)))

/** Goes to an address and waits for its results. */
export const visit = async (site: Site, page: Page, fragment: Fragment): Promise<void> => {
  await page.goto(addressFor(site, fragment))
  await settled(page)
}

export const enter = async (page: Page, field: string, text: string): Promise<void> => {
  await page.fill(field, text)
  await settled(page)
}

export const focusedId = (page: Page): Promise<string | undefined> =>
  page.evaluate(() => document.activeElement?.id)
