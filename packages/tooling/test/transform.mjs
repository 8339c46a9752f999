import { createTransformer } from '@swc/jest'

// swc gives each export a getter, and each index.ts another around it, which a hot loop then calls at
// every step. No module has a cycle or an export that changes, so a copy of the values serves.
const PLAIN_EXPORTS = `
module.exports = Object.defineProperty({ ...exports }, '__esModule', { value: true });
`

/** Before the source map, if there is one. */
const END_OF_CODE = /(?=\n\/\/# sourceMappingURL=)|$/

const swc = createTransformer({ jsc: { target: 'es2022' } })

export default {
  canInstrument: swc.canInstrument,
  getCacheKey: (source, ...rest) => swc.getCacheKey(source + PLAIN_EXPORTS, ...rest),
  process: (...args) => {
    const output = swc.process(...args)
    return { ...output, code: output.code.replace(END_OF_CODE, PLAIN_EXPORTS) }
  },
}
