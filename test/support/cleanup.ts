/** A helper's own hooks would only serve the first test file of a batch that imports it. `setup.ts` runs these. */
export const cleanups = { afterEach: [] as (() => unknown)[], afterAll: [] as (() => unknown)[] }
