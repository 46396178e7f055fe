// Installs our patches to Node, which tell the current recording what a project's code uses.
// __tests__/tracking/audit.test.ts lists what is left unpatched, and why.
import NodeModule, { isBuiltin, syncBuiltinESMExports } from 'node:module'
import { currentRecording, untracked } from '../recording.ts'
import { watchClock } from './clock.ts'
import { watchEnvironment } from './environment.ts'
import { watchFiles } from './files.ts'
import { watchMachine, watchTerminalModule } from './machine.ts'
import { watchAddOns, watchNativeModules } from './native.ts'
import { watchNetworkGlobals, watchNetworkModules } from './network.ts'
import { observe, patch } from './patch.ts'
import { watchChildProcesses, watchContexts, watchSignals } from './processes.ts'
import { watchRandom } from './random.ts'

/**
 * `globals` covers the globals and the modules that we load anyway. `everything` adds those that
 * are slow to load, so it waits until some code could reach them.
 */
export type PatchLevel = 'globals' | 'everything'

/** We never load these ourselves while recording, so a request for one calls for all the patches. */
const LOADED_ON_DEMAND = /^(node:)?(cluster|dgram|dns|sqlite|tty|wasi)(\/|$)/

let installed: PatchLevel | undefined

/** Call it before any of the project's code runs, since that may hold on to an unpatched function. */
export function watch(level: PatchLevel): void {
  if (installed === level || installed === 'everything') return
  untracked(() => {
    if (installed === undefined) installBasic()
    installed = level
    if (level === 'everything') installRest()
    syncBuiltinESMExports()
  })
}

function installBasic(): void {
  watchFiles()
  watchEnvironment()
  watchClock()
  watchRandom()
  watchMachine()
  watchAddOns()
  watchSignals()
  watchContexts()
  watchNetworkGlobals()
  watchRequire()
}

function installRest(): void {
  watchChildProcesses()
  watchNetworkModules()
  watchNativeModules()
  watchTerminalModule()
}

/** Node reads a file only for the first to require it, so reads do not show who depends on it. */
function watchRequire(): void {
  observe(process, 'getBuiltinModule', () => watch('everything'))
  patch(NodeModule.prototype, 'require', ([name], proceed, requirer) => {
    const specifier = String(name)
    if (LOADED_ON_DEMAND.test(specifier)) watch('everything')
    const recording = currentRecording()
    const from = (requirer as NodeJS.Module).filename
    if (!recording || !from || isBuiltin(specifier)) return proceed()
    return recording.loader.require(recording, { from, specifier, proceed })
  })
}
