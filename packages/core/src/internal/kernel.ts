import { lazy } from './lazy.js'

/**
 * A byte is one of the 64 characters from `?` on, after a digit for its top two bits unless they are
 * zero. That is as short as base64, and gzips a quarter smaller, as equal bytes give equal text.
 */
const bytesOf = (text: string): Uint8Array<ArrayBuffer> => {
  const bytes = new Uint8Array(text.length)
  let at = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code < 63) bytes[at] = code << 6
    else bytes[at++] += code - 63
  }
  return bytes.subarray(0, at)
}

/**
 * An embedded kernel, loaded on first use and wrapped by `adapt`; or, where it cannot run, the
 * `fallback` that gives the same answers. `instantiate` makes an instance with a memory of its own,
 * and throws where the engine has room for no more.
 */
export const lazyKernel = <Exports, A>(
  binary: string,
  adapt: (exports: Exports, instantiate: () => Exports) => A,
  fallback: A,
): (() => A) =>
  lazy(() => {
    try {
      const module = new WebAssembly.Module(bytesOf(binary))
      const instantiate = (): Exports => new WebAssembly.Instance(module).exports as Exports
      return adapt(instantiate(), instantiate)
    } catch {
      // WebAssembly is missing, lacks SIMD, or is forbidden by a content security policy; or the
      // gigabytes of address space that an instance reserves, or its memory, cannot be had.
      return fallback
    }
  })
