/** Tells the releases of a pallet apart, by the folder that implements each. */
import { dirname, join, relative, sep } from 'node:path'

const PALLETS = join(__dirname, '../../pallets')
const folders = new WeakMap<object, string>()

/** The outermost of the functions in `pallets/` that are calling, since a release may leave the work to a shared one. */
function callingFolder(): string | undefined {
  const { prepareStackTrace } = Error
  Error.prepareStackTrace = (_error, sites) => sites.map((site) => site.getFileName() ?? '')
  const files = (new Error().stack as unknown as string[]).filter((file) => file !== __filename)
  Error.prepareStackTrace = prepareStackTrace
  const outside = files.findIndex((file) => !file.startsWith(PALLETS + sep))
  const file = (outside < 0 ? files : files.slice(0, outside)).at(-1)
  return file && relative(PALLETS, dirname(file)).replaceAll(sep, '/')
}

/** A `definePallet` that notes where each pallet is implemented. */
export const notingFolders = (definePallet) => (name, declaration) => {
  const declared = definePallet(name, declaration)
  return {
    ...declared,
    implement(create) {
      const folder = callingFolder()
      if (!folder) return declared.implement(create)
      // A runtime keeps only a pallet's declaration, which two releases may share.
      const own = { ...declaration }
      folders.set(own, folder)
      return definePallet(name, own).implement(create)
    },
  }
}

/** Such as `frame/utility/release-2506 batch`. A pallet from outside `pallets/` goes by its module. */
export function callOfRelease(pallet: { declaration: object; module: string }, call: string): string {
  return `${folders.get(pallet.declaration) ?? pallet.module} ${call}`
}
