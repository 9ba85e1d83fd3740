/** What only shows when all pallets are set up. */
import { encode, isRecord, type Scope } from '../../../core'
import type { Declaration, Extension, Parts } from '../../kit'
import { checkType, checkUnique, demand, unexpected, within } from './support'

interface SetUpPallet {
  readonly name: string
  readonly declaration: Declaration
  readonly parts: Parts
}

export function checkExtensions(extensions: readonly Extension[]): void {
  demand(Array.isArray(extensions), 'the setting extensions must return an array')
  const names = extensions.map((extension: Extension, at) => {
    const place = `extension ${at}`
    if (!isRecord(extension?.explicit as unknown)) throw unexpected(place, 'made by extension(…)', extension)
    checkType(`the explicit type of ${place}`, extension.explicit.type)
    return [place, extension.name] as const
  })
  checkUnique(names, 'name')
}

function checkClaims(pallets: readonly SetUpPallet[], part: keyof Parts, what: string): void {
  const namesIn = (parts: Parts): string[] =>
    part === 'inherent' ? (parts.inherent ? [parts.inherent.id] : []) : Object.keys(parts[part] ?? {})
  const claims = pallets.flatMap(({ name, parts }) => namesIn(parts).map((each) => [name, each] as const))
  checkUnique(claims, what, `: put one in the layout as [index, pallet, { without: ['${part}'] }]`)
}

export function checkWhole(pallets: readonly SetUpPallet[], scope: Scope): void {
  checkClaims(pallets, 'runtimeApis', 'runtime API')
  checkClaims(pallets, 'rpc', 'RPC method')
  checkClaims(pallets, 'inherent', 'inherent')
  for (const { name: pallet, declaration, parts } of pallets) {
    for (const [name, constant] of Object.entries(parts.constants ?? {})) {
      if (constant.isStored) continue
      within(`the config of ${pallet}, in its constant ${name}`, () => encode(constant.type, constant.get(), scope))
    }
    for (const [name, { type, absent }] of Object.entries(declaration.storage ?? {})) {
      if (absent !== undefined) within(`the default of ${pallet}.${name}`, () => encode(type, absent, scope))
    }
  }
}
