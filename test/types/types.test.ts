import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

test('a wrong call, argument, key, event or error does not compile', () => {
  const options = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--esModuleInterop',
    '--target',
    'es2023',
    '--module',
    'commonjs',
    '--types',
    'node,jest',
  ]
  const args = [require.resolve('typescript/bin/tsc'), ...options, join(__dirname, 'mistakes.ts')]
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 })
}, 120_000)
