module.exports = {
  testMatch: ['<rootDir>/{test,examples}/**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  resolver: '<rootDir>/scripts/resolve-source.cjs',
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  testTimeout: 30_000,
  // Worker processes report through JSON, which cannot carry the bigints of a failed assertion.
  workerThreads: true,
  // A worker that has run half of the tests takes over the default half second to free its heap.
  workerGracefulExitTimeout: 10_000,
}
