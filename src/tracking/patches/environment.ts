// Notes the environment variables that project code reads, by putting a proxy in `process.env`.
import fs from 'node:fs'
import { inputKey } from '../../engine/index.ts'
import { VARIABLE, VARIABLE_NAMES } from '../globals.ts'
import { currentRecording } from '../recording.ts'
import { observe } from './patch.ts'

export function watchEnvironment(): void {
  process.env = new Proxy(process.env, {
    get(env, name) {
      noteRead(name)
      return env[name as string]
    },
    has(env, name) {
      noteRead(name)
      return name in env
    },
    getOwnPropertyDescriptor(env, name) {
      noteRead(name)
      return Reflect.getOwnPropertyDescriptor(env, name)
    },
    ownKeys(env) {
      currentRecording()?.note(inputKey(VARIABLE_NAMES))
      return Reflect.ownKeys(env)
    },
    set(env, name, value) {
      beforeSetting(name)
      // With the proxy as the receiver this would define a property, which Node's object restricts.
      return Reflect.set(env, name, value)
    },
    deleteProperty(env, name) {
      beforeSetting(name)
      return Reflect.deleteProperty(env, name)
    },
  })
  observe(process, 'loadEnvFile', ([path = '.env']) => noteEnvFile(path as string))
}

function noteRead(name: string | symbol): void {
  if (typeof name === 'string') currentRecording()?.note(inputKey(VARIABLE, name))
}

function beforeSetting(name: string | symbol): void {
  const loader = currentRecording()?.loader
  if (loader && !loader.isForScript) loader.globals.beforeSetting(String(name))
}

/** Node reads the file and sets its variables in native code. Reading it here makes it an input. */
function noteEnvFile(path: string): void {
  const { parseEnv } = require('node:util') as typeof import('node:util')
  const variables = parseEnv(fs.readFileSync(path, 'utf8'))
  for (const name of Object.keys(variables)) beforeSetting(name)
}
