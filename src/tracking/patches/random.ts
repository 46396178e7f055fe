// Notes what draws on random numbers: the generators, and the cryptography that uses them inside.
import crypto from 'node:crypto'
import { noteVolatile } from '../recording.ts'
import { native, RANDOM } from '../volatile-kinds.ts'
import { applyPatches, before, patchLazy, type Around } from './patch.ts'

const SAME_SIGNATURE_EACH_TIME = /^(HMAC|KMAC\d+|Ed25519|Ed448|RSASSA-PKCS1-v1_5)$/i
/** The caller supplies the initialization vector of these. */
const SAME_CIPHERTEXT_EACH_TIME = /^(AES-|ChaCha20)/i

function randomIf(isRandom: (args: unknown[]) => boolean): Around {
  return before((args) => isRandom(args) && noteVolatile(RANDOM))
}

/** Web Crypto takes an algorithm as a name, or as an object that has one. */
function nameOf(algorithm: unknown): string {
  return String((algorithm as { name?: unknown } | undefined)?.name ?? algorithm)
}

/** Encrypting a private key salts it. Node does not export the class, so each key is patched. */
function watchKeyExport(key: object): object {
  const isEncrypted = ([options]: unknown[]): boolean => 'cipher' in Object(options)
  applyPatches([[key, 'export', randomIf(isEncrypted)]])
  return key
}

export function watchRandom(): void {
  const random = randomIf(() => true)
  const webCrypto = Object.getPrototypeOf(crypto.webcrypto) as object
  const subtle = Object.getPrototypeOf(crypto.subtle) as object
  applyPatches([
    [Math, 'random', random],
    [crypto, 'randomBytes randomFill randomFillSync randomInt randomUUID randomUUIDv7', random],
    [crypto, 'generateKey generateKeySync generateKeyPair generateKeyPairSync', random],
    [crypto, 'generatePrime generatePrimeSync sign publicEncrypt encapsulate', random],
    [crypto.Sign.prototype as object, 'sign', random],
    [crypto.ECDH.prototype, 'generateKeys', random],
    [crypto.DiffieHellman.prototype, 'generateKeys', random],
    [crypto.DiffieHellmanGroup.prototype, 'generateKeys', random],
    // Given a length, these make a prime.
    [crypto, 'createDiffieHellman DiffieHellman', randomIf(([prime]) => typeof prime === 'number')],
    [crypto, 'setEngine', before(() => noteVolatile(native('an OpenSSL engine')))],
    [webCrypto, 'getRandomValues randomUUID', random],
    [subtle, 'generateKey encapsulateBits encapsulateKey', random],
    [subtle, 'sign', randomIf(([how]) => !SAME_SIGNATURE_EACH_TIME.test(nameOf(how)))],
    [subtle, 'encrypt', randomIf(([how]) => !SAME_CIPHERTEXT_EACH_TIME.test(nameOf(how)))],
    [subtle, 'wrapKey', randomIf((args) => !SAME_CIPHERTEXT_EACH_TIME.test(nameOf(args[3])))],
    [crypto, 'createPrivateKey', (_args, call) => watchKeyExport(call() as object)],
  ])
  for (const name of ['prng', 'rng', 'pseudoRandomBytes']) patchLazy(crypto, name, random)
}
