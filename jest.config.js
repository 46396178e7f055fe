// Every test, for `npx jest PATH`. `npm test` uses jest.quick.config.js.
export default {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
  globalSetup: '<rootDir>/__tests__/rig/setup.mjs',
  globalTeardown: '<rootDir>/__tests__/rig/teardown.mjs',
  transform: { '\\.(tsx?|m?js)$': '<rootDir>/__tests__/rig/transform.cjs' },
  transformIgnorePatterns: [],
  moduleNameMapper: {
    '^tsx-pages$': '<rootDir>/src/index.ts',
    '^tsx-pages/(.+)$': '<rootDir>/src/$1.ts',
  },
  // Jest would keep a core for itself, but most of a test's time is spent waiting for the CLI.
  maxWorkers: '100%',
  testTimeout: 60_000,
}
