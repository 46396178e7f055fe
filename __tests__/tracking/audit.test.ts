// Every export of the parts of Node that we patch is either patched or listed here. When a new Node
// fails this test, patch its new export in src/tracking/patches/, or list it under its reason.
import { join } from 'node:path'
import { project } from '../rig/project.ts'

const DNS_SETTINGS = 'getDefaultResultOrder setDefaultResultOrder setServers'
const DNS_CODES = `ADDRCONFIG ALL V4MAPPED NODATA FORMERR SERVFAIL NOTFOUND NOTIMP REFUSED BADQUERY
  BADNAME BADFAMILY BADRESP CONNREFUSED TIMEOUT EOF FILE NOMEM DESTRUCTION BADSTR BADFLAGS NONAME
  BADHINTS NOTINITIALIZED LOADIPHLPAPI ADDRGETNETWORKPARAMS CANCELLED`

const UNPATCHED = {
  'it goes through something that is patched': {
    child_process: 'ChildProcess exec execFile fork spawn',
    crypto: `getRandomValues webcrypto subtle createSign Sign createECDH ECDH getDiffieHellman
      createDiffieHellmanGroup DiffieHellmanGroup`,
    dgram: 'createSocket Socket',
    dns: 'Resolver promises',
    'dns/promises': 'Resolver',
    fs: 'promises ReadStream WriteStream FileReadStream FileWriteStream Utf8Stream',
    http: 'Agent globalAgent Server createServer WebSocket',
    https: 'Agent globalAgent Server createServer',
    net: 'connect createConnection createServer Server Socket Stream',
    process: 'openStdin',
    webcrypto: 'subtle',
  },
  'it works on what a patched function has opened or started': {
    fs: `close closeSync fdatasync fdatasyncSync fsync fsyncSync ftruncate ftruncateSync write
      writeSync writev writevSync unwatchFile Dir Dirent Stats`,
    http: 'IncomingMessage OutgoingMessage ServerResponse',
    tty: 'ReadStream WriteStream',
    worker_threads: 'MessagePort MessageChannel BroadcastChannel moveMessagePortToContext locks',
  },
  'its result follows from its arguments': {
    crypto: `argon2 argon2Sync checkPrime checkPrimeSync createCipher createCipheriv createDecipher
      createDecipheriv createHash createHmac createMac createPublicKey createSecretKey createVerify
      decapsulate diffieHellman hash hkdf hkdfSync parsePKCS12 pbkdf2 pbkdf2Sync privateDecrypt
      privateEncrypt publicDecrypt scrypt scryptSync timingSafeEqual verify Certificate Cipher
      Cipheriv Decipher Decipheriv Hash Hmac KeyObject Verify X509Certificate`,
    http: `validateHeaderName validateHeaderValue isValidHeaderName isValidHeaderValue CloseEvent
      MessageEvent`,
    net: 'BlockList SocketAddress isIP isIPv4 isIPv6',
    subtle: `decapsulateBits decapsulateKey decrypt deriveBits deriveKey digest exportKey
      getPublicKey importKey unwrapKey verify`,
    worker_threads: 'markAsUncloneable markAsUntransferable isMarkedAsUntransferable',
  },
  "it follows from the system and Node's versions, which are inputs of every page": {
    crypto: 'constants getCipherInfo getCiphers getCurves getHashes getMacs',
    dns: DNS_CODES,
    'dns/promises': DNS_CODES,
    fs: 'constants F_OK R_OK W_OK X_OK',
    'fs/promises': 'constants',
    http: 'METHODS STATUS_CODES',
    os: 'arch constants devNull endianness EOL platform type',
    process: 'allowedNodeEnvironmentFlags arch config features platform release version versions',
    sqlite: 'constants',
    worker_threads: `isInternalThread isMainThread parentPort resourceLimits SHARE_ENV threadId
      threadName workerData`,
  },
  'it controls the process, and brings no data into it': {
    crypto: 'fips getFips setFips secureHeapUsed',
    dns: DNS_SETTINGS,
    'dns/promises': DNS_SETTINGS,
    http: 'maxHeaderSize setGlobalProxyFromEnv setMaxIdleHTTPParsers',
    net: `getDefaultAutoSelectFamily getDefaultAutoSelectFamilyAttemptTimeout
      setDefaultAutoSelectFamily setDefaultAutoSelectFamilyAttemptTimeout`,
    os: 'setPriority',
    performance: `clearMarks clearMeasures clearResourceTimings markResourceTiming
      onresourcetimingbufferfull setResourceTimingBufferSize`,
    process: `abort assert chdir debugPort domain emitWarning exitCode finalization
      hasUncaughtExceptionCaptureCallback initgroups nextTick reallyExit ref setegid seteuid setgid
      setgroups setSourceMapsEnabled setuid setUncaughtExceptionCaptureCallback sourceMapsEnabled
      unref`,
    worker_threads: 'getEnvironmentData setEnvironmentData',
  },
  "the project's path counts for a page whose output holds it": { process: 'cwd' },
  'it cannot be replaced, and counts for each module that names it': { process: 'argv0' },
}

const listed = Object.values(UNPATCHED)
  .flatMap(Object.entries)
  .flatMap(([owner, names]) => names.split(/\s+/).map((name) => `${owner}.${name}`))

test('each export is patched, or known to need no patch', async () => {
  const site = await project({
    'pages/members.json.ts': `import 'node:net'\nexport default JSON.stringify(listMembers())`,
  })
  await site.build([], { NODE_OPTIONS: `--require "${join(__dirname, 'members.cjs')}"` })
  const { patched, unpatched } = JSON.parse(site.read('_site/members.json'))

  expect(patched).toContain('fs.readFileSync')
  expect(unpatched.filter((name) => !listed.includes(name))).toEqual([])
  expect(patched.filter((name) => listed.includes(name))).toEqual([])
})
