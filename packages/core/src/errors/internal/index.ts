// The types of failure, as one list for every entry point whose functions can fail to pass on.
export type * from '../../NumericError.js'
export type { Result } from '../../internal/result.js'
