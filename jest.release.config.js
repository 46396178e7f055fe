// `npm run test:release`: the slow tests, which `npm test` leaves out.
import everyTest from './jest.config.js'

export const SLOW = [
  /\.release\.test\./,
  /action\/(artifact|base-url|cache|compare|new-links|watchdog)/,
  /cache\/(damage|interruptions|out-folder|threads)/,
  /cli\/(starter-site|watch)/,
  /docs\/docs/,
  /engine\/rules\/leftovers/,
  /images\//,
  /library\/builder-script/,
  /markdown\/hostile/,
  /markup\/(types|window)/,
  /package\//,
  /project\/(forms|scale|script\.|signals)/,
  /source\/theme/,
  /tracking\/(common-packages|native|pure)/,
].map(({ source }) => `__tests__.*${source}`)

const { testMatch, ...others } = everyTest

export default { ...others, testRegex: SLOW.map((pattern) => `(?=.*\\.test\\.tsx?$)${pattern}`) }
