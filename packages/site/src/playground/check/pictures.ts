// Screenshots: one for the README, and every scene for a person to look over.

import { join } from 'node:path'
import { ROOT } from '../../folders.js'
import { SCENES } from './access.js'
import { PHONE, type Site, newPage, visit } from './browser.js'

export const README_PICTURE: string = join(ROOT, 'docs/playground.png')

export const takeReadmePicture = async (site: Site): Promise<void> => {
  const page = await newPage(site, { viewport: { width: 960, height: 900 } })
  await visit(site, page, {})
  const card = await page.locator('#forms').boundingBox()
  const clip = {
    x: 0,
    y: 0,
    width: 960,
    height: Math.round((card?.y ?? 0) + (card?.height ?? 0)) + 14,
  }
  await page.screenshot({ path: README_PICTURE, fullPage: true, clip, animations: 'disabled' })
}

export const takeGallery = async (site: Site, folder: string): Promise<void> => {
  for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE }))
    for (const colorScheme of ['light', 'dark'] as const) {
      const page = await newPage(site, { ...options, colorScheme })
      for (const [name, scene] of Object.entries(SCENES)) {
        await visit(site, page, scene)
        const path = join(folder, `${name}-${device}-${colorScheme}.png`)
        await page.screenshot({ path, fullPage: true, animations: 'disabled' })
      }
    }
}
