// Loaded before tsx-pages, this remembers the members of Node's objects. A page then calls
// `listMembers()` to learn which of them we have replaced.
const crypto = require('node:crypto')
const fs = require('node:fs')
const { isBuiltin } = require('node:module')

const MODULES = `child_process crypto dgram dns dns/promises fs fs/promises http https net os sqlite
  tty wasi worker_threads`.split(/\s+/)

process.removeAllListeners('warning')
const owners = {
  ...Object.fromEntries(
    MODULES.filter((name) => isBuiltin(`node:${name}`)).map((name) => [
      name,
      require(`node:${name}`),
    ]),
  ),
  process,
  performance,
  webcrypto: crypto.webcrypto,
  subtle: crypto.subtle,
}

/** The descriptors of an object's public members, with those of its class. */
function membersOf(owner) {
  const inherited = [crypto.webcrypto, crypto.subtle, performance].includes(owner)
    ? Object.getOwnPropertyDescriptors(Object.getPrototypeOf(owner))
    : {}
  const all = { ...inherited, ...Object.getOwnPropertyDescriptors(owner) }
  return Object.entries(all).filter(([name]) => !/^(_|constructor$)/.test(name))
}

// These may be getters that turn into plain values, which would hide a patch.
void [fs.opendir, fs.opendirSync]
const before = new Map(
  Object.values(owners).map((owner) => [owner, Object.fromEntries(membersOf(owner))]),
)

function isPatched(old, now) {
  // A lazy getter of Node's own turns into its value.
  if (old.get) return now.get !== undefined && now.get !== old.get
  return now.get !== undefined || !Object.is(old.value, now.value)
}

globalThis.listMembers = () => {
  const lists = { patched: [], unpatched: [] }
  for (const [ownerName, owner] of Object.entries(owners)) {
    for (const [name, now] of membersOf(owner)) {
      const old = before.get(owner)[name]
      // fs.lchmod is undefined outside macOS.
      if (!old || (!old.get && old.value === undefined)) continue
      lists[isPatched(old, now) ? 'patched' : 'unpatched'].push(`${ownerName}.${name}`)
    }
  }
  return lists
}
