// Lets `npm start`, `npm test` and `npm run bench` work in a fresh clone. A build that is up to date takes a moment.
import { execSync } from 'node:child_process'
import { lstatSync, statSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const changedAt = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] })

// `npm ci` would empty the folder that the link points to, which belongs to another checkout.
const isLinked = lstatSync(new URL('node_modules', root), { throwIfNoEntry: false })?.isSymbolicLink()

try {
  if (!isLinked && changedAt('node_modules/.package-lock.json') + 10_000 < changedAt('package-lock.json')) {
    run('npm ci --include=dev --ignore-scripts --no-audit --no-fund')
  }
  run('npm run --silent build')
} catch (error) {
  process.exit(error.status ?? 1)
}
