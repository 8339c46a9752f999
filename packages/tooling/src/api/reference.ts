// npm run docs: builds the API reference with TypeDoc, in dist/api.
import { join } from 'node:path'
import { Application } from 'typedoc'
import { ROOT, publicSubpaths } from '../workspace.js'

const application = await Application.bootstrap({
  name: 'exact-ts',
  tsconfig: join(ROOT, 'tsconfig.json'),
  entryPoints: publicSubpaths().map((subpath) =>
    join(ROOT, 'packages', subpath.replace(/^\w+/, '$&/src'), 'index.ts'),
  ),
  readme: 'none',
  disableSources: true,
  skipErrorChecking: true,
})
const project = await application.convert()
if (project === undefined) throw new Error('TypeDoc could not read the sources')
for (const module of project.children ?? []) module.name = module.name.replace('/src', '')
await application.generateDocs(project, join(ROOT, 'dist/api'))
