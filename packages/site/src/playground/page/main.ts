// The page's program. It holds no mathematics: that is all in the worker.

import { makeSpiralView } from '../spiral/spiralView.js'
import { openAddress } from './address.js'
import { makeFactorView } from './factorView.js'
import { makeNumberView } from './numberView.js'
import { bindTabs } from './tabs.js'
import { followManualTheme } from './theme.js'

const render = (): void => {
  const settings = address.settings()
  showTab(settings.view)
  views[settings.view](settings)
}

followManualTheme()
const address = openAddress(render)
const showTab = bindTabs(address)
const views = {
  number: makeNumberView(address),
  factor: makeFactorView(address),
  spiral: makeSpiralView(address),
}
render()
