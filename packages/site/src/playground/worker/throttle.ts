/** A task tells its progress far more often than anyone can read it. */
const REPORT_EVERY_MS = 100

/** Passes on the first call, and after that at most one in each interval. */
export const throttled = <A>(listener: (news: A) => void): ((news: A) => void) => {
  let last = -Infinity
  return (news) => {
    if (performance.now() - last < REPORT_EVERY_MS) return
    last = performance.now()
    listener(news)
  }
}
