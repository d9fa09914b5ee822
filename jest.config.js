export default {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/{apps,libs,plugins,services,scripts,tests}/**/*.test.ts'],
  modulePathIgnorePatterns: [
    '<rootDir>/dist',
    '<rootDir>/.toolchain',
    '<rootDir>/.cache',
    '<rootDir>/tests/bench/peers',
  ],
  globalSetup: '<rootDir>/tests/kit/global-setup.ts',
  globalTeardown: '<rootDir>/tests/kit/global-teardown.ts',
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2024',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true },
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  // Only for a hang. Each wait has a shorter limit of its own, and says what it waited for.
  testTimeout: 180_000,
  maxWorkers: 2,
};
