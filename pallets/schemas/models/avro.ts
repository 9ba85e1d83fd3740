import type { Schema } from 'avsc'
import { lazy, textOf } from '../../../runtime'
import { isReadable, scanJson } from './json'

const avsc = lazy(() => require('avsc') as typeof import('avsc'))

export function isAvroSchema(model: Uint8Array): boolean {
  const json = scanJson(model)
  if (!json || !isReadable(json)) return false
  try {
    avsc().Type.forSchema(JSON.parse(textOf(model) as string) as Schema, { noAnonymousTypes: true, wrapUnions: true })
    return true
  } catch {
    return false
  }
}
