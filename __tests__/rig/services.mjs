// One loopback server that stands for GitHub: the Pages API, the cache service (v2), the artifact service and the blob
// store behind both. The real clients talk to it. It needs no package, so the benchmark can use it too.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

/** The clients read their run and job from the token's claims, and never check its signature. */
function runtimeToken(run) {
  const parts = [{ alg: 'none' }, { scp: `Actions.Results:${run}:job` }, 'unsigned']
  return parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')
}

function cacheService(caches, blobs) {
  const pending = new Map()
  return {
    GetCacheEntryDownloadURL({ key, restore_keys: prefixes = [], version }) {
      for (const prefix of [key, ...prefixes]) {
        const entry = caches.findLast(
          (entry) => entry.version === version && entry.key.startsWith(prefix),
        )
        if (entry) return { ok: true, matched_key: entry.key, signed_download_url: entry.blob.url }
      }
      return { ok: false }
    },
    CreateCacheEntry({ key, version }) {
      if (pending.has(version + key)) return { ok: false }
      const blob = blobs.create('cache')
      pending.set(version + key, { key, version, blob })
      return { ok: true, signed_upload_url: blob.url }
    },
    FinalizeCacheEntryUpload({ key, version, size_bytes: size }) {
      const entry = pending.get(version + key)
      return entry.blob.bytes.length === Number(size)
        ? { ok: true, entry_id: String(caches.push(entry)) }
        : {}
    },
  }
}

function artifactService(artifacts, blobs) {
  const pending = new Map()
  const ofRun = (run) => artifacts.filter((artifact) => artifact.run === run)
  return {
    CreateArtifact({ workflow_run_backend_id: run, name, expires_at: expiresAt }) {
      const blob = blobs.create('artifact')
      pending.set(run + name, { run, name, expiresAt, blob })
      return { ok: true, signed_upload_url: blob.url }
    },
    FinalizeArtifact({ workflow_run_backend_id: run, name, size, hash }) {
      const artifact = pending.get(run + name)
      const digest = `sha256:${createHash('sha256').update(artifact.blob.bytes).digest('hex')}`
      if (artifact.blob.bytes.length !== Number(size) || hash !== digest) return { ok: false }
      const id = String(artifacts.length + 1)
      artifacts.push({ ...artifact, id, digest })
      return { ok: true, artifact_id: id }
    },
    ListArtifacts: ({ workflow_run_backend_id: run, id_filter: only }) => ({
      artifacts: ofRun(run)
        .filter(({ id }) => only === undefined || id === only)
        .map(({ id, name, digest }) => ({
          workflow_run_backend_id: run,
          database_id: id,
          name,
          digest,
        })),
    }),
    GetSignedArtifactURL: ({ workflow_run_backend_id: run, name }) => ({
      signed_url: ofRun(run).findLast((artifact) => artifact.name === name).blob.url,
    }),
  }
}

/** Azure's block blobs: one PUT, or blocks in any order and then the list that orders them. */
function blobStore(origin) {
  const blobs = []
  return {
    create(container) {
      const blob = {
        url: `${origin}/blob/${container}/${blobs.length}?sig=signature`,
        blocks: new Map(),
      }
      blobs.push(blob)
      return blob
    },
    serve({ method, headers }, url, body, response) {
      const blob = blobs[url.pathname.split('/').at(-1)]
      if (method === 'GET' || method === 'HEAD') {
        // The Azure SDK asks for the size, and then for ranges.
        const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(headers['x-ms-range']) ?? []
        const bytes = first ? blob.bytes.subarray(Number(first), Number(last) + 1) : blob.bytes
        response.writeHead(first ? 206 : 200, {
          'content-type': 'application/zip',
          'content-length': bytes.length,
          etag: '"unchanging"',
        })
        return response.end(bytes)
      }
      const kind = url.searchParams.get('comp')
      if (kind === 'block') blob.blocks.set(url.searchParams.get('blockid'), body)
      else if (kind === 'blocklist') {
        blob.bytes = Buffer.concat(
          [...`${body}`.matchAll(/<Latest>(.*?)</g)].map(([, id]) => blob.blocks.get(id)),
        )
        blob.blocks.clear()
      } else blob.bytes = body
      return response.writeHead(201).end()
    },
  }
}

/**
 * Starts the services. A request is named `Pages`, by its method (`CreateCacheEntry`), or like `PUT cache` and
 * `GET artifact` for a blob. `requests` lists those names, and `faults[name]` replaces the answer: `{ status, body }`,
 * or `'silent'` for none at all.
 */
export async function startServices({ pagesUrl = 'https://octo.github.io/site/' } = {}) {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  const services = {
    caches: [],
    artifacts: [],
    requests: [],
    faults: {},
    token: 'token-of-the-workflow',
    /** What a runner sets for a step of the given run. */
    env: (run = 1) => ({
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_API_URL: origin,
      GITHUB_REPOSITORY: 'octo/site',
      GITHUB_RUN_ID: String(run),
      GITHUB_RUN_ATTEMPT: '1',
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RESULTS_URL: `${origin}/`,
      ACTIONS_RUNTIME_TOKEN: runtimeToken(run),
      INPUT_TOKEN: services.token,
      no_proxy: '127.0.0.1',
      NO_PROXY: '127.0.0.1',
    }),
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
  const blobs = blobStore(origin)
  const methods = {
    ...cacheService(services.caches, blobs),
    ...artifactService(services.artifacts, blobs),
  }

  server.on('request', async (request, response) => {
    const answer = ({ status = 200, body = {} }) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
    const url = new URL(request.url, origin)
    const [, area, container, method] = url.pathname.split('/')
    const name =
      area === 'blob' ? `${request.method} ${container}` : area === 'repos' ? 'Pages' : method
    const body = await buffer(request).catch(() => undefined)
    services.requests.push(name)
    const fault = services.faults[name]
    if (!body || fault === 'silent') return
    if (fault) answer(fault)
    else if (area === 'blob') blobs.serve(request, url, body, response)
    else if (area === 'twirp') answer({ body: methods[name](JSON.parse(body)) })
    else if (request.headers.authorization === `Bearer ${services.token}`)
      answer({ body: { html_url: pagesUrl } })
    else answer({ status: 401, body: { message: 'Bad credentials' } })
  })
  return services
}
