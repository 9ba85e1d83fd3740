/** Finds the manual's code samples, and lays them out as a user's project would have them. */
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(__dirname, '../..')

export interface Sample {
  language: string
  text: string
  line: number
  /** From a first line such as `// counter.ts` or `# network.toml`. The page's other samples can use that file. */
  file?: string
}

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => join('docs', name)),
].filter((name) => name.endsWith('.md'))

export const read = (page: string) => readFileSync(join(ROOT, page), 'utf8')

export function samplesOf(page: string): Sample[] {
  const markdown = read(page)
  return [...markdown.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```/gm)].map(({ 2: language, 3: text, index }) => ({
    language,
    text,
    line: markdown.slice(0, index).split('\n').length,
    file: /^(?:\/\/|#) ([\w.-]+\.\w+)\n/.exec(text)?.[1],
  }))
}

export const projectOf = (scratch: string, page: string) => join(scratch, page.replace(/\W/g, '-'))

/** Gives each page a folder with its samples and the built package. Returns the TypeScript files. */
export function layOut(scratch: string, pages: string[]): string[] {
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'))
  return pages.flatMap((page) => {
    const project = projectOf(scratch, page)
    mkdirSync(join(project, 'node_modules'), { recursive: true })
    symlinkSync(ROOT, join(project, 'node_modules/palletry'))
    return samplesOf(page).flatMap(({ language, text, line, file }) => {
      const path = join(project, file ?? `line-${line}.${language}`)
      writeFileSync(path, text)
      return language === 'ts' ? [path] : []
    })
  })
}
