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
  testTimeout: 60_000,
}
