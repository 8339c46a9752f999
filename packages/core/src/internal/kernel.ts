import { lazy } from './lazy.js'

const compile = (base64: string): WebAssembly.Module | undefined => {
  try {
    const text = atob(base64)
    const bytes = new Uint8Array(text.length)
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
    return new WebAssembly.Module(bytes)
  } catch {
    // WebAssembly is missing, lacks SIMD, or is forbidden by a content security policy.
    return undefined
  }
}

/**
 * An embedded kernel, loaded on first use and wrapped by `adapt`; or, where it cannot run, the
 * `fallback` that gives the same answers. `instantiate` makes an instance with a memory of its own.
 */
export const lazyKernel = <Exports, A>(
  base64: string,
  adapt: (exports: Exports, instantiate: () => Exports) => A,
  fallback: A,
): (() => A) =>
  lazy(() => {
    const module = compile(base64)
    if (module === undefined) return fallback
    const instantiate = (): Exports => new WebAssembly.Instance(module).exports as Exports
    let exports: Exports
    try {
      exports = instantiate()
    } catch {
      // An instance reserves gigabytes of address space, which a limit on the process may refuse.
      return fallback
    }
    return adapt(exports, instantiate)
  })
