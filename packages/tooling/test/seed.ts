import fc from 'fast-check'

// fast-check prints the seed with each failure. SEED repeats a run and RUNS lengthens it.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 200),
})
