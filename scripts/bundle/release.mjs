// Makes the whole of dist/: what runs, and the types and licences that go with it.
import { join } from 'node:path'
import { bundle } from '../bundle.mjs'
import { writeLicenses } from './licenses.mjs'
import { writeTypes } from './types.mjs'

export async function bundleRelease(dist) {
  const packages = await bundle(dist)
  writeLicenses(join(dist, 'LICENSES.txt'), packages)
  await writeTypes(join(dist, 'types'))
}
