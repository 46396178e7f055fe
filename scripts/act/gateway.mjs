// Stands between the jobs and act's artifact server, which does not understand @actions/artifact 6, and answers for the
// Pages API, which act lacks.
import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { buffer } from 'node:stream/consumers'

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server
}

export async function freePort() {
  const server = await listen()
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function callAct(port, { method, url: path, headers }, body) {
  const options = { host: '127.0.0.1', port, method, path, agent: false }
  const [response] = await once(
    forward({ ...options, headers: { ...headers, 'content-length': body.length } }).end(body),
    'response',
  )
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}

async function answer(port, request) {
  const [, owner, name] = /^\/repos\/([^/]+)\/([^/]+)\/pages$/.exec(request.url) ?? []
  if (name)
    return {
      status: 200,
      body: JSON.stringify({ html_url: `https://${owner}.github.io/${name}/` }),
    }

  const body = await buffer(request)
  if (!request.url.endsWith('/CreateArtifact')) return callAct(port, request, body)
  // act refuses a field that it does not know.
  const { mime_type: _, ...known } = JSON.parse(body)
  const response = await callAct(port, request, Buffer.from(JSON.stringify(known)))
  // The blob client drops an "=" from the end of a value, and act's signature ends in one.
  return {
    status: response.status,
    body: `${response.body}`.replace(/(?<=sig=[\w-]+)=+/, encodeURIComponent),
  }
}

export async function startGateway(artifactPort) {
  const server = await listen(async (request, response) => {
    const { status, headers, body } = await answer(artifactPort, request).catch((error) => ({
      status: 502,
      body: error.message,
    }))
    response.writeHead(status, headers).end(body)
  })
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  }
}
