/** What a host has to know of a module's memory, and V8 does not tell. The module is known to be valid. */
import { type Reader, readLeb128, readWithLeb128Length, sectionsOf } from '../core'

const SECTIONS = { imports: 2, data: 11 }
const KINDS = { function: 0, memory: 2 }
const I32_CONST = 0x41

export interface MemoryLayout {
  /** Of the memory that the module imports. */
  readonly pages: { readonly least: number; readonly most: number }
  /** Below it lies only the stack, which no call expects to hold anything. */
  readonly dataStart: number
}

function importedPages(section: Reader): MemoryLayout['pages'] | undefined {
  for (let count = readLeb128(section); count > 0; count--) {
    // The names of the module and of the item.
    readWithLeb128Length(section)
    readWithLeb128Length(section)
    const kind = section.byte()
    if (kind !== KINDS.function && kind !== KINDS.memory) throw new Error('it imports a table or a global')
    const first = readLeb128(section)
    if (kind === KINDS.memory) return { least: readLeb128(section), most: first & 1 ? readLeb128(section) : Infinity }
  }
  return undefined
}

/** Zero unless every segment is at a constant address. */
function dataStart(section: Reader): number {
  let lowest: number | undefined
  for (let count = readLeb128(section); count > 0; count--) {
    if (section.byte() !== 0 || section.byte() !== I32_CONST) return 0
    lowest = Math.min(lowest ?? Infinity, readLeb128(section))
    section.byte()
    readWithLeb128Length(section)
  }
  return lowest ?? 0
}

export function memoryLayout(module: Uint8Array): MemoryLayout {
  const sections = new Map(sectionsOf(module))
  const [imports, data] = [sections.get(SECTIONS.imports), sections.get(SECTIONS.data)]
  const pages = imports && importedPages(imports)
  if (!pages) throw new Error('it imports no memory')
  return { pages, dataStart: data ? dataStart(data) : 0 }
}
