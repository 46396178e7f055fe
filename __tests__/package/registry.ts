// An npm registry on loopback that has only esbuild, packed from this repository's node_modules.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { scratchFolder } from '../rig/project.ts'
import { repository, run } from './release.ts'

export async function startRegistry() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const home = scratchFolder()

  const settings = {
    registry: origin,
    '@esbuild:registry': origin,
    noproxy: '127.0.0.1',
    cache: join(home, 'cache'),
    userconfig: join(home, 'no-user-config'),
    globalconfig: join(home, 'no-global-config'),
    audit: false,
    fund: false,
    'update-notifier': false,
    // esbuild's install script would turn to the public registry if anything went wrong.
    'ignore-scripts': true,
  }
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
  const npm = (cwd: string, ...args: string[]) =>
    run('npm', [...flags, ...args], { cwd, shell: process.platform === 'win32' })
  const pack = async (folder: string) => join(home, (await npm(home, 'pack', folder)).trim())

  const files = new Map<string, string | Buffer>()
  for (const name of ['esbuild', `@esbuild/${process.platform}-${process.arch}`]) {
    const folder = join(repository, 'node_modules', name)
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const versions = {
      [manifest.version]: { ...manifest, dist: { tarball: `${origin}/${name}/-/package.tgz` } },
    }
    files.set(name, JSON.stringify({ name, 'dist-tags': { latest: manifest.version }, versions }))
    files.set(`${name}/-/package.tgz`, readFileSync(await pack(folder)))
  }

  const requests: string[] = []
  server.on('request', (request, response) => {
    const path = decodeURIComponent(request.url!.slice(1))
    requests.push(path)
    response.writeHead(files.has(path) ? 200 : 404).end(files.get(path) ?? '{}')
  })
  return { npm, pack, requests, close: () => server.close().closeAllConnections() }
}
