// fp-ts declares its kinds once, outside `lib`, for its CommonJS and its ES modules alike.
import type {} from 'fp-ts/HKT.js'

/** The name by which fp-ts knows streams: `Kind<URI, A>` is `Iterable<A>`. */
export const URI = 'exact-ts/Stream'

/** The type of `URI`. */
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'exact-ts/Stream': Iterable<A>
  }
}
