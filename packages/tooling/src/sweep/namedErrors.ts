import { join } from 'node:path'
import { load } from '../api/declarations.js'
import { manualOf } from '../api/manual/index.js'
import { ROOT, publicSubpaths } from '../workspace.js'
import type { Target } from './targets.js'

/** Tells each target which errors the reference lists for it, so that any other is a fault. */
export const withNamedErrors = (targets: ReadonlyArray<Target>): ReadonlyArray<Target> => {
  const build = { folder: join(ROOT, 'dist/esm'), subpaths: publicSubpaths() }
  const named = new Map(
    manualOf(load(build), build).flatMap(({ subpath, items }) =>
      items.map(({ name, errors }) => [`${subpath}:${name}`, errors?.tags]),
    ),
  )
  return targets.map((target) => ({ ...target, namedErrors: named.get(target.name) }))
}
