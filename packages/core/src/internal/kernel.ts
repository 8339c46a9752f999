import { lazy } from './lazy.js'

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** `atob` is no part of the language, and some hosts lack it. */
const bytesOf = (base64: string): Uint8Array<ArrayBuffer> => {
  const text = base64.replace(/=/g, '')
  const bytes = new Uint8Array((3 * text.length) >> 2)
  for (let i = 0, at = 0, bits = 0; i < text.length; i++) {
    bits = (bits << 6) | BASE64.indexOf(text[i])
    if (i & 3) bytes[at++] = bits >> (6 - 2 * (i & 3))
  }
  return bytes
}

/**
 * An embedded kernel, loaded on first use and wrapped by `adapt`; or, where it cannot run, the
 * `fallback` that gives the same answers. `instantiate` makes an instance with a memory of its own,
 * and throws where the engine has room for no more.
 */
export const lazyKernel = <Exports, A>(
  base64: string,
  adapt: (exports: Exports, instantiate: () => Exports) => A,
  fallback: A,
): (() => A) =>
  lazy(() => {
    try {
      const module = new WebAssembly.Module(bytesOf(base64))
      const instantiate = (): Exports => new WebAssembly.Instance(module).exports as Exports
      return adapt(instantiate(), instantiate)
    } catch {
      // WebAssembly is missing, lacks SIMD, or is forbidden by a content security policy; or the
      // gigabytes of address space that an instance reserves, or its memory, cannot be had.
      return fallback
    }
  })
