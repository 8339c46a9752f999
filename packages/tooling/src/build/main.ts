import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, publicPackages } from '../workspace.js'
import { bundle } from './bundle.js'
import { compile } from './compile.js'
import { bypassFacades } from './facades.js'
import { buildKernels } from './kernels.js'
import { buildWorkers } from './workers.js'

const packages = publicPackages()

for (const folder of [ROOT, ...packages.map((pkg) => pkg.folder)]) {
  rmSync(join(folder, 'dist'), { recursive: true, force: true })
}
for (const pkg of packages) await buildKernels(pkg)
packages.forEach(buildWorkers)

const emitted = compile(packages)
for (const pkg of packages) {
  await bundle(pkg, emitted)
  copyFileSync(join(ROOT, 'LICENSE'), join(pkg.folder, 'LICENSE'))
}
bypassFacades(join(ROOT, 'dist', 'esm'))
