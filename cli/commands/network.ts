/** Zombienet's two commands. */
import { type Command, Option } from 'commander'
import { writeFileSync } from 'node:fs'
import { runtimeNamed } from '../../genesis/chains'
import type { NetworkPlan, Result, Swarm } from '../../network/zombienet'
import { Runtimes } from '../../runtime'
import { writePieces } from '../files'
import { loadChain, runtimes } from '../load-chain'
import { appsLink, print, printable, table, warn } from '../output'
import { onSignal } from '../signals'

// Its libraries would slow the other commands.
const zombienet = (): Promise<typeof import('../../network/zombienet')> => import('../../network/zombienet')

interface Options {
  readonly dir?: string
  readonly realTime?: boolean
  readonly junit?: string
}

const WITHOUT_EFFECT = { provider: '-p, --provider <name>', spawnConcurrency: '-c, --spawn-concurrency <count>' }

/** Zombienet takes them before the command, and so they may stand on either side of it. */
function withZombienetFlags(command: Command, isHidden: boolean): Command {
  for (const flags of Object.values(WITHOUT_EFFECT))
    command.addOption(new Option(flags, 'has no effect').hideHelp(isHidden))
  return command
}

async function launch(plan: NetworkPlan, command: Command, isRealTime: boolean): Promise<Swarm> {
  const given = command.optsWithGlobals<Options & Record<string, unknown>>()
  const flags = Object.entries(WITHOUT_EFFECT).flatMap(([key, flag]) =>
    given[key] === undefined ? [] : flag.slice(0, 2),
  )
  const sources = { load: loadChain, runtimes: () => new Runtimes(runtimes.definitions, runtimeNamed) }
  const swarm = await (await zombienet()).spawn(plan, { sources, folder: given.dir, isRealTime })
  onSignal(() => swarm.close())
  const ignored = [...flags, ...plan.ignored]
  if (ignored.length > 0) warn(`These have no effect here: ${ignored.join(', ')}.`)
  for (const notice of swarm.notices) warn(printable(notice))
  return swarm
}

async function spawn(file: string, _: Options, command: Command): Promise<void> {
  const swarm = await launch((await zombienet()).readNetworkFile(file, process.env), command, true)
  for (const { name, parachainId, wsUri, prometheusUri, logPath } of Object.values(swarm.info.nodesByName)) {
    print(`${name} (${parachainId === undefined ? 'relay chain' : `para ${parachainId}`})`)
    print(
      table([
        ['RPC', wsUri],
        ['Apps', appsLink(wsUri)],
        ['Metrics', prometheusUri],
        ['Log', printable(logPath)],
      ]),
    )
  }
  print(`The network is up, and described in ${printable(swarm.infoPath)}. Ctrl-C stops it.`)
}

function printResult({ text, failure, note, milliseconds, networkSeconds }: Result): void {
  const time = `${Math.round(milliseconds)} ms${networkSeconds > 0 ? `, ${networkSeconds} s of the network’s time` : ''}`
  print(`${failure === undefined ? '✅' : '❌'} ${printable(text)} (${time})`)
  for (const line of (failure ?? note)?.split('\n') ?? []) print(`     ${printable(line)}`)
}

async function test(file: string, { realTime = false, junit }: Options, command: Command): Promise<void> {
  const { readTestFile, runTest, junitReport } = await zombienet()
  const plan = readTestFile(file, process.env)
  // So that a path that cannot be written is known before the run, and no older report is left.
  if (junit !== undefined) writeFileSync(junit, '')
  // Also the status of a run that is interrupted.
  process.exitCode = 1
  const swarm = await launch(plan.network, command, realTime)
  const results: Result[] = []
  try {
    print(printable([plan.name, plan.description].filter(Boolean).join(': ')))
    for await (const result of runTest(plan, swarm)) printResult((results.push(result), result))
  } finally {
    await swarm.close()
  }
  const failed = results.filter(({ failure }) => failure !== undefined).length
  if (junit !== undefined) await writePieces(junit, [junitReport(plan.name, results)])
  print(`The logs are in ${printable(swarm.info.tmpDir)}.`)
  print(`${results.length - failed} passed, ${failed} failed`)
  process.exitCode = failed > 0 ? 1 : 0
}

export function addNetworkCommands(program: Command): void {
  const add = (name: string, description: string): Command =>
    withZombienetFlags(program.command(name), false)
      .description(description)
      .option('-d, --dir <folder>', 'for logs, chain specs and zombie.json (default: a new temporary one)')
  withZombienetFlags(program, true)
  add('spawn <file>', 'run the network of a Zombienet file, in TOML, JSON or YAML').action(spawn)
  add('test <file>', 'run a Zombienet test (.zndsl)')
    .option('--real-time', 'follow the wall clock, and not the network’s own')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .action(test)
}
