// Finds an esbuild that runs here: the one that a checkout carries in dist/esbuild/, or else the npm dependency.
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { privateFolder } from './private-folder.ts'

type Esbuild = typeof import('esbuild')

/** dist/esbuild/index.js, which scripts/bundle/esbuild.mjs writes. */
interface Carried {
  /** The size and hash of the native binary once it is unpacked. */
  native: { size: number; hash: string }
  /** esbuild's API, which starts its service with this command. */
  connect(command: string, args: string[]): Esbuild
}

const carriedFolder = join(__dirname, 'esbuild')
let loaded: Esbuild | Promise<Esbuild> | undefined
let isStarted = false

/** Only the asynchronous half of the API may be used. */
export async function loadEsbuild(): Promise<Esbuild> {
  return (loaded ??= fs.existsSync(carriedFolder) ? loadCarried() : loadDependency())
}

/** On many small files, esbuild spends a third of its time collecting garbage from a tiny heap, unless Go is told to wait. */
export async function startEsbuild(): Promise<Esbuild> {
  const esbuild = await loadEsbuild()
  if (isStarted || process.env.GOGC !== undefined) return esbuild
  isStarted = true
  process.env.GOGC = '400'
  // This starts its process at once. A failure to do so is reported by the real call.
  esbuild.transform('').catch(() => {})
  delete process.env.GOGC
  return esbuild
}

function loadDependency(): Esbuild {
  // esbuild reads this as it loads. A user sets it for their own esbuild, whose version ours would refuse.
  const theirs = process.env.ESBUILD_BINARY_PATH
  delete process.env.ESBUILD_BINARY_PATH
  try {
    return require('esbuild') as Esbuild
  } finally {
    if (theirs !== undefined) process.env.ESBUILD_BINARY_PATH = theirs
  }
}

async function loadCarried(): Promise<Esbuild> {
  const { native, connect } = require(join(carriedFolder, 'index.js')) as Carried
  const binary =
    process.platform === 'linux' && process.arch === 'x64' ? await nativeBinary(native) : undefined
  // The WebAssembly build unpacks itself in memory, so it needs no folder that can be written to or run from.
  return binary
    ? connect(binary, [])
    : connect(process.execPath, [join(carriedFolder, 'wasm', 'bin', 'esbuild.js')])
}

/** The path of the unpacked binary, or undefined if it cannot be written or cannot run, as on a `noexec` mount. */
async function nativeBinary({ size, hash }: Carried['native']): Promise<string | undefined> {
  try {
    const binary = join(privateFolder()?.path ?? folderForThisRun(), `esbuild-${hash}`)
    // A power cut can leave a renamed file short.
    if (fs.statSync(binary, { throwIfNoEntry: false })?.size !== size)
      install(binary, await inflate(size))
    fs.accessSync(binary, fs.constants.X_OK)
    return binary
  } catch {
    return undefined
  }
}

function folderForThisRun(): string {
  const folder = fs.mkdtempSync(join(tmpdir(), 'tsx-pages-'))
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** This is most of the work of unpacking, and Node does it on another thread. */
function inflate(size: number): Promise<Buffer> {
  const { gunzip } = require('node:zlib') as typeof import('node:zlib')
  // One chunk with room to spare saves joining hundreds of small ones.
  return promisify(gunzip)(fs.readFileSync(join(carriedFolder, 'linux-x64.gz')), {
    chunkSize: size + 1,
  })
}

/** Gives the binary its name only once it is whole and has run, so that builds may race to do this. */
function install(binary: string, bytes: Buffer): void {
  const { execFileSync } = require('node:child_process') as typeof import('node:child_process')
  const staging = fs.mkdtempSync(`${binary}-`)
  try {
    const staged = join(staging, 'esbuild')
    fs.writeFileSync(staged, bytes, { mode: 0o700 })
    execFileSync(staged, ['--version'], { stdio: 'ignore' })
    fs.renameSync(staged, binary)
  } finally {
    fs.rmSync(staging, { recursive: true, force: true })
  }
}
