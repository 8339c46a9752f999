// The code is in `core`, which offers it as the namespace `Stream` too.
export * from '@exact-ts/core/stream'
