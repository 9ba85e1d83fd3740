import { transformSync } from '@swc/core'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scripts } from '../../package.json'
import { background, palletryIn, scratchFolder } from '../support/cli'
import { layOut, PAGES, projectOf, read, ROOT, type Sample, samplesOf } from './samples'

const DEFAULT_NODE = 'ws://127.0.0.1:9944'
const AsyncFunction = (async () => {}).constructor

const pages = PAGES.filter((page) => samplesOf(page).length > 0)
const scratch = scratchFolder()
const sources = layOut(scratch, pages)

function succeeds(script: string, args: string[], cwd: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { cwd, encoding: 'utf8' })
  if (status !== 0) throw new Error(stdout + stderr)
}

function evaluate(text: string, project: string, Wrapper = AsyncFunction) {
  const { code } = transformSync(text, {
    jsc: { target: 'es2023', parser: { syntax: 'typescript' } },
    module: { type: 'commonjs' },
  })
  const load = (name: string) => jest.requireActual(name.startsWith('.') ? join(project, name) : name)
  return Wrapper('require', 'exports', code)(load, {})
}

test('the TypeScript samples compile against the package', () => {
  const options = '--noEmit --strict --skipLibCheck --target es2023 --lib es2023 --module preserve --types node,jest'
  succeeds(require.resolve('typescript/bin/tsc'), [...options.split(' '), ...sources], ROOT)
}, 180_000)

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [page + link]
    }),
  )
  expect(broken).toEqual([])
})

describe.each(pages)('%s', (page) => {
  const project = projectOf(scratch, page)
  /** What the page's last command left running. It has a free port in place of the default one. */
  let server: Awaited<ReturnType<typeof background>> | undefined
  afterAll(() => server?.stop())

  async function runPalletry(args: string[]) {
    await server?.stop()
    server = undefined
    if (args[0] === 'start') server = await background([...args, '--rpc-port', '0'], '//Ferdie', { cwd: project })
    else if (args[0] === 'spawn') server = await background(args, 'Ctrl-C', { cwd: project })
    else expect(palletryIn(project, ...args)).toMatchObject({ status: 0 })
  }

  /** Installing needs the network, and the project's own scripts would run this test again. */
  function command(line: string) {
    const words = line
      .replace(/ +#.*/, '')
      .replace(/^npm start( --(?= ))?/, 'palletry start')
      .replace(/^npx /, '')
    const [program, ...args] = words.split(/ +/)
    if (program === 'palletry') test(words, () => runPalletry(args), 120_000)
    if (program === 'jest') test(words, () => succeeds(require.resolve('jest/bin/jest'), args, project), 120_000)
    if (words.startsWith('npm run ')) test(`${words} exists`, () => expect(scripts).toHaveProperty([args[1]]))
  }

  function program({ text, line }: Sample) {
    if (/^ *test[(.]/m.test(text)) return describe(`line ${line}`, () => void evaluate(text, project, Function))
    test(`line ${line}`, async () => {
      const served = () => /ws:\/\/[\d.:]+/.exec(server!.output())![0]
      await evaluate(text.replaceAll(DEFAULT_NODE, served), project)
    })
  }

  test('every sample is of a kind that is tried', () => {
    const loose = samplesOf(page).filter(({ language, file }) => !file && !['ts', 'sh', 'text'].includes(language))
    expect(loose).toEqual([])
  })

  for (const sample of samplesOf(page)) {
    if (sample.language === 'ts') program(sample)
    if (sample.language === 'sh') sample.text.split('\n').forEach(command)
  }
})
