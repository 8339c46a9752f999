import { button, part } from './dom.js'

const NOTICE_MS = 1500

/** A button that copies the whole of a text, however much of it is shown. */
export const copyButton = (what: string, text: string): HTMLButtonElement => {
  const tell = (notice: string): void => {
    made.textContent = notice
    part('announcer').textContent = notice
    setTimeout(() => {
      made.textContent = 'Copy'
      part('announcer').textContent = ''
    }, NOTICE_MS)
  }
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text)
      tell('Copied')
    } catch {
      tell('Not allowed')
    }
  }
  const made = button('quiet copy', () => void copy(), 'Copy')
  made.ariaLabel = `Copy ${what}`
  return made
}
