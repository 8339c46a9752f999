import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

/** Starts the browser that `CHROMIUM` names, or else `chromium` on the path. */
export const launchChromium = (): Promise<Browser> => {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file))
  if (executablePath === undefined) throw new Error('Install chromium, or name it in CHROMIUM')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
