module.exports = {
  testMatch: ['<rootDir>/{test,examples}/**/*.test.ts'],
  // A path to a folder means its source. At the top, package.json would lead to the last build instead.
  moduleNameMapper: { '^((?:\\.\\./)+\\.\\.)$': ['$1/index.ts', '$1'] },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  resolver: '<rootDir>/scripts/resolve-source.cjs',
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  testTimeout: 30_000,
  // Worker processes report through JSON, which cannot carry the bigints of a failed assertion.
  workerThreads: true,
}
