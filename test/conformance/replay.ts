import { fork } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Declares one test for each recorded step of the scenarios in a folder. They run on the built package. */
export function replay(folderName: string): void {
  const folder = join(__dirname, 'recorded', folderName)
  const scenarios = readdirSync(folder).filter((name) => name.endsWith('.scenario.mjs'))
  let played: Record<string, unknown[]>

  beforeAll(async () => {
    const paths = scenarios.map((name) => join(folder, name))
    const child = fork(join(__dirname, 'play.mjs'), paths, {
      cwd: join(__dirname, '../..'),
      execArgv: [],
      silent: true,
    })
    let output = ''
    for (const stream of [child.stdout!, child.stderr!]) stream.on('data', (text) => (output += text))
    played = await new Promise((resolve, reject) => {
      child.on('message', resolve).on('close', () => reject(new Error(output)))
    })
  }, 240_000)

  describe.each(scenarios)('%s', (name) => {
    const recorded = JSON.parse(readFileSync(join(folder, name.replace('.scenario.mjs', '.recorded.json')), 'utf8'))
    test.each(recorded.map((expected, index) => [expected.step, expected, index]))('%s', (_, expected, index) => {
      const steps = played[join(folder, name)]
      expect(steps[index] ?? steps.at(-1)).toEqual(expected)
    })
  })
}
