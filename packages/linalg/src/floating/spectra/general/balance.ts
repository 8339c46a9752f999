/** Balancing only saves work, so a slow one is cut short after this many sweeps. */
const MAX_SWEEPS = 200

/**
 * Osborne's balancing, given log2 of the size of each entry. Entry (i, j) times
 * 2^(scales[j] - scales[i]) gives a similar matrix, in which each row is as large as its column.
 */
export const balancingScales = (sizes: ReadonlyArray<ReadonlyArray<number>>): number[] => {
  const scales = sizes.map(() => 0)
  for (let [sweep, hasMoved] = [0, true]; hasMoved && sweep < MAX_SWEEPS; sweep++) {
    hasMoved = false
    for (let i = 0; i < sizes.length; i++) {
      let [row, column] = [-Infinity, -Infinity]
      for (let j = 0; j < sizes.length; j++) {
        row = Math.max(row, sizes[i][j] + scales[j] - scales[i])
        column = Math.max(column, sizes[j][i] + scales[i] - scales[j])
      }
      const step = Math.trunc((row - column) / 2)
      if (step === 0 || !Number.isFinite(step)) continue
      scales[i] += step
      hasMoved = true
    }
  }
  return scales
}
