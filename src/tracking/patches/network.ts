// Notes each way to reach the network, since a page that does so cannot be cached.
import { subscribe } from 'node:diagnostics_channel'
import { noteVolatile } from '../recording.ts'
import { outside } from '../volatile-kinds.ts'
import { applyPatches, before, observe, patchLazy, type Patch } from './patch.ts'

const NETWORK = outside('the network')
const FETCH = outside('fetch')
const usesNetwork = before(() => noteVolatile(NETWORK))

export function watchNetworkGlobals(): void {
  observe(globalThis, 'fetch', () => noteVolatile(FETCH))
  patchLazy(globalThis, 'EventSource', usesNetwork)
  // Even a look at the descriptor of `WebSocket` would load Node's HTTP client, which is slow.
  subscribe('undici:request:create', (message) => {
    const { request } = message as { request: { upgrade?: string | null } }
    if (request.upgrade) noteVolatile(NETWORK)
  })
}

export function watchNetworkModules(): void {
  const net = require('node:net') as typeof import('node:net')
  const dgram = require('node:dgram') as typeof import('node:dgram')
  const dns = require('node:dns') as typeof import('node:dns')
  const queries = Object.keys(dns).filter((name) => /^(lookup|resolve|reverse)/.test(name))
  const resolvers = [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]
  applyPatches([
    // These may reuse a connection. Whatever opens one, TLS and HTTP/2 too, calls `connect`.
    [require('node:http') as object, 'request get ClientRequest', usesNetwork],
    [require('node:https') as object, 'request get', usesNetwork],
    [net.Socket.prototype, 'connect', usesNetwork],
    [net.Server.prototype, 'listen', usesNetwork],
    [net, 'BoundSocket', usesNetwork],
    [dgram.Socket.prototype, 'bind connect send', usesNetwork],
    ...resolvers.map((owner): Patch => [owner, `getServers ${queries.join(' ')}`, usesNetwork]),
  ])
}
