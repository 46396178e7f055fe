// `npm test`: all but the slow tests, which `npm run test:release` runs.
import everyTest from './jest.config.js'
import { SLOW } from './jest.release.config.js'

export default { ...everyTest, testPathIgnorePatterns: ['/node_modules/', ...SLOW] }
