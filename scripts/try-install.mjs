// Installs the package into two empty projects, from a tarball and from a git URL, and uses it as a user would.
import { spawn } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'palletry-install-'))
const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const ours = (name) => `${name}@${devDependencies[name]}`

/** The API is older than ours, so that a second copy would show. */
const USERS_TOOLS = ['@polkadot/api@15', 'vitest@4', ...['jest', '@types/jest', '@types/node'].map(ours)]
const DUPLICATES = /has multiple versions|requires direct dependencies exactly matching/
const TIME_LIMIT = 10 * 60_000

// What `npm run` adds would point the inner npm at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/.test(name)),
)

/** Resolves with the output once the command has exited by itself, or has printed `until` and been stopped. */
function run(cwd, [command, ...args], until) {
  // In a group of its own, since npx does not pass a signal on.
  const child = spawn(command, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const timer = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), TIME_LIMIT)
  let output = ''
  let isReady = false
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text
      if (isReady || !until?.test(output)) return
      isReady = true
      process.kill(-child.pid, 'SIGTERM')
    })
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      if ((until ? isReady : status === 0) && !DUPLICATES.test(output)) resolve(output)
      else reject(new Error(`${command} ${args.join(' ')} ended with ${status}:\n${output}`))
    })
  }).finally(() => clearTimeout(timer))
}

async function tarball() {
  const output = await run(root, ['npm', 'pack', '--silent', '--pack-destination', scratch])
  return join(scratch, output.trim().split('\n').at(-1))
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const repository = join(scratch, 'repository')
  const files = await run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file))
  }
  const git = ['git', '-c', 'user.name=Palletry', '-c', 'user.email=', '-c', 'commit.gpgsign=false']
  for (const step of [['init'], ['add', '.'], ['commit', '--message=Try']]) await run(repository, [...git, ...step])
  return `git+${pathToFileURL(repository)}`
}

async function tryInstall(name, source, withRunners) {
  const project = join(scratch, name)
  const step = async (title, command, until) => {
    await run(project, command, until)
    console.log(`${name}: ${title} (${process.uptime().toFixed(0)} s)`)
  }
  const install = ['npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund']
  const start = ['npx', '--no', 'palletry', 'start', '--rpc-port', '0']
  const tsc = [process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '--strict', '--allowJs']
  // With declarations, which must be able to name the types of a user's pallet.
  const compile = [
    ...tsc,
    ...'--module nodenext --target es2022 --declaration --emitDeclarationOnly --outDir out'.split(' '),
  ]

  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n')
  await step('installs', [...install, await source()])
  await step('starts a node', start, /ws:\/\/127\.0\.0\.1:\d+/)
  cpSync(join(root, 'test/package/project'), project, { recursive: true })
  await step('starts a runtime file', [...start, '--chain', './runtime.ts'], /ws:\/\/127\.0\.0\.1:\d+/)
  if (withRunners) await step('takes the user’s tools', [...install, ...USERS_TOOLS])
  await step('is required', [process.execPath, 'required.cjs'])
  await step('is imported', [process.execPath, 'imported.mjs'])
  // The project without the runners' declarations has time to check ours.
  await step('has types', [...compile, ...(withRunners ? ['--skipLibCheck'] : []), 'required.cjs', 'runtime.ts'])
  if (!withRunners) return
  // The declarations of `@polkadot/api` do not compile by themselves.
  await step('has types beside polkadot.js and jest', [...compile, '--skipLibCheck', 'imported.mjs', 'jest.test.js'])
  await step('has types in Vitest', [...compile, '--skipLibCheck', '--types', 'node', 'vitest.test.mts'])
  await step('runs in jest', ['npx', '--no', 'jest', '/jest.test.js$'])
  await step('runs in Vitest', ['npx', '--no', 'vitest', 'run', 'vitest.test.mts'])
}

const results = await Promise.allSettled([tryInstall('tarball', tarball, true), tryInstall('git', gitUrl, false)])
const failures = results.filter(({ status }) => status === 'rejected')
for (const { reason } of failures) console.error(reason.message)
if (failures.length > 0) console.error(`the projects are kept in ${scratch}`)
else rmSync(scratch, { recursive: true })
process.exitCode = failures.length > 0 ? 1 : 0
