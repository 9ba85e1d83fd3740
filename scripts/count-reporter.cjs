// Jest's own --json cannot write the bigints of a failed assertion.
const { writeFileSync } = require('node:fs')

module.exports = class CountReporter {
  onRunComplete(_contexts, results) {
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites
    writeFileSync(process.env.TEST_COUNTS, JSON.stringify({ passed: results.numPassedTests, failed }))
  }
}
