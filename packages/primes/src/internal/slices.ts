/** A task gives up the event loop at its first pause after this many milliseconds. */
export const SLICE_MS = 12

// Neither `performance` nor `setTimeout` is part of the language, and some hosts lack them.
export const now = (): number => (typeof performance === 'object' ? performance : Date).now()

export const nextTurn = (): Promise<void> =>
  new Promise((resolve) => (typeof setTimeout === 'function' ? setTimeout(resolve, 0) : resolve()))
