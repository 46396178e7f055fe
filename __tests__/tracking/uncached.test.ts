// Each way in which Node gives random numbers, the time or the state of the machine keeps a page out
// of the cache, and the build says so.
import crypto from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { project } from '../rig/project.ts'

const { isBuiltin } = createRequire(__filename)('node:module')
const ifNodeHas = (feature, ...uses) => (feature ? uses : [])

const { privateKey } = crypto.generateKeyPairSync('ec', { namedCurve: 'P-256' })
const KEY = JSON.stringify(privateKey.export({ type: 'pkcs8', format: 'pem' }))

const USES = {
  'random numbers': [
    ...ifNodeHas(crypto.randomUUIDv7, 'crypto.randomUUIDv7()'),
    'crypto.getRandomValues(new Uint8Array(1))',
    'crypto.webcrypto.randomUUID()',
    'crypto.pseudoRandomBytes(1)',
    'promisify(crypto.randomInt)(9)',
    'promisify(crypto.generateKey)("hmac", { length: 64 })',
    'crypto.generatePrimeSync(16)',
    'crypto.createECDH("prime256v1").generateKeys()',
    'crypto.getDiffieHellman("modp1").generateKeys()',
    'crypto.sign("sha256", Buffer.from("a"), KEY)',
    'crypto.createSign("sha256").update("a").sign(KEY)',
    'crypto.createPrivateKey(KEY).export({ type: "pkcs8", format: "pem", cipher: "aes-128-cbc", passphrase: "a" })',
    'crypto.subtle.generateKey({ name: "AES-GCM", length: 128 }, true, ["encrypt"])',
  ],
  'the clock': ['os.uptime()', 'performance.timeOrigin', 'performance.mark("a").startTime'],
  'the state of the machine': [
    'os.freemem()',
    'os.loadavg()',
    'process.pid',
    'process.memoryUsage.rss()',
    'fs.statfsSync(".").bfree',
  ],
  'the network': [
    'dns.promises.lookup("127.0.0.1")',
    'new dns.Resolver().getServers()',
    'new Promise((done) => { const server = net.createServer().listen(0, "127.0.0.1", () => server.close(done)) })',
  ],
  'node:fs to write a file': [
    'fs.mkdirSync("made", { recursive: true })',
    'fs.rmSync("gone", { force: true })',
    'new Promise((done) => new fs.WriteStream("streamed").end("a", done))',
    ...ifNodeHas(fs.Utf8Stream, 'new fs.Utf8Stream({ dest: "logged", sync: true }).end()'),
  ],
  'standard input': ['process.stdin.on("close", () => {}).destroy()'],
  WASI: ['new (await import("node:wasi")).WASI({ version: "preview1" })'],
  'node:sqlite': ifNodeHas(
    isBuiltin('node:sqlite'),
    'new (await import("node:sqlite")).DatabaseSync(":memory:").prepare("select 1").get()',
  ),
}
const STEADY = [
  'crypto.createHash("sha256").update("a").digest("hex")',
  'crypto.subtle.digest("SHA-256", Buffer.from("a"))',
  'crypto.createPrivateKey(KEY).export({ type: "pkcs8", format: "pem" })',
  'console.error("a")',
  'os.hostname() + os.cpus().length + os.EOL + process.platform',
  'fs.statSync("pages").isDirectory()',
  'import("node:wasi").then(Object.keys)',
]

const rows = Object.entries(USES).flatMap(([what, uses]) => uses.map((use) => [use, what]))
const all = [...rows.map(([use]) => use), ...STEADY]
let second

beforeAll(async () => {
  const imports = ['crypto', 'dns', 'fs', 'net', 'os'].map(
    (name) => `import ${name} from '${name}'`,
  )
  const prelude = `${imports.join('; ')}; import { promisify } from 'util'; const KEY = ${KEY}`
  const site = await project()
  for (const [at, use] of all.entries()) {
    const page = `${prelude}\nexport default async () => typeof (await (${use}))`
    await site.write(`pages/${at}.txt.ts`, page)
  }
  await site.build()
  second = await site.build()
})

test.each(rows)('%s uses %s', (use, what) => {
  const at = all.indexOf(use)
  expect(second.built).toContain(`_site/${at}.txt`)
  expect(second.stderr).toMatch(new RegExp(`pages/${at}.txt.ts(:2)?: This uses ${what},`))
})

test.each(STEADY)('%s is cached', (use) => {
  expect(second.built).not.toContain(`_site/${all.indexOf(use)}.txt`)
})
