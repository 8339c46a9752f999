/** Where the manual's switch keeps the reader's choice of light or dark. */
const MANUAL_KEY = 'vitepress-theme-appearance'

/** Takes the manual's theme, if the reader chose one. Otherwise the system's holds. */
export const followManualTheme = (): void => {
  try {
    const theme = localStorage.getItem(MANUAL_KEY)
    if (theme === 'light' || theme === 'dark') document.documentElement.style.colorScheme = theme
  } catch {
    // Storage may be forbidden, and then nothing was chosen.
  }
}
