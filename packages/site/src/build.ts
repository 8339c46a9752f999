import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vitepress'
import { SITE, SOURCES, STAGE } from './folders.js'
import { buildPlayground } from './playground/build.js'
import { writeReference } from './reference/index.js'
import { manualSidebar, referenceSidebar } from './sidebar.js'
import { stageDocs, stageHome, writeStaged } from './stage.js'

const sourcePath = (name: string): string => JSON.stringify(join(SOURCES, name))

/** Builds the manual, the reference and the playground into `SITE`. */
export const buildSite = async (): Promise<void> => {
  for (const folder of [STAGE, SITE]) rmSync(folder, { recursive: true, force: true })
  stageHome()
  const sidebar = {
    '/reference/': referenceSidebar(writeReference(join(STAGE, 'reference'))),
    '/': manualSidebar(stageDocs()),
  }
  writeStaged(
    '.vitepress/config.js',
    `import { siteConfig } from ${sourcePath('config.ts')}
export default siteConfig(${JSON.stringify(sidebar)})`,
  )
  writeStaged(
    '.vitepress/theme/index.js',
    `export { default } from 'vitepress/theme-without-fonts'
import ${sourcePath('theme.css')}`,
  )
  await build(STAGE, { outDir: SITE })
  await buildPlayground(SITE)
}
