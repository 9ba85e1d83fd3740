/** The enums that join all pallets' calls, events, errors, origins and reasons. */
import {
  type Call,
  enumeration,
  enumOf,
  type Event,
  expected,
  isRecord,
  mapped,
  type Origin,
  PLAIN_ERRORS,
  snakeCase,
  struct,
  type Type,
  type Variant,
  type VariantShape,
} from '../../core'
import type { FrameRelease } from '../kit/frame-release'
import { within } from './checks'
import { errorVariants, ModuleError, ModuleErrors } from './module-errors'
import type { PalletInstance } from './pallet-instance'

export interface PalletTypes {
  readonly pallet: PalletInstance
  readonly calls: Type | undefined
  readonly events: Type | undefined
  readonly errors: Type | undefined
}

function ownEnum(pallet: PalletInstance, title: string, variants: readonly VariantShape[]): Type {
  return within(`the ${title} enum of ${pallet.name}`, () => enumOf(`${pallet.module}::${title}`, variants))
}

export function palletTypes(pallet: PalletInstance): PalletTypes {
  const calls = Object.entries(pallet.parts.calls ?? {})
    .map(([name, { index, label = snakeCase(name), args = {}, doc }]) => ({ name, label, index, payload: args, doc }))
    .sort((left, right) => left.index - right.index)
  const events = Object.entries(pallet.declaration.events ?? {}).map(([name, event], index) => ({
    name,
    index,
    ...event,
  }))
  const errors = errorVariants(pallet.declaration)
  return {
    pallet,
    calls: calls.length > 0 ? ownEnum(pallet, 'Call', calls) : undefined,
    // As in FRAME, events that are declared but empty still have an enum.
    events: pallet.declaration.events && ownEnum(pallet, 'Event', events),
    errors: errors.length > 0 ? ownEnum(pallet, 'Error', errors) : undefined,
  }
}

function byPallet(all: readonly PalletTypes[], pick: (types: PalletTypes) => Type | undefined): VariantShape[] {
  return all.flatMap((types) => {
    const payload = pick(types)
    return payload ? [{ name: types.pallet.name, index: types.pallet.index, payload }] : []
  })
}

function runtimeCall(path: string, all: readonly PalletTypes[]): Type<Call> {
  const variants = byPallet(all, ({ calls }) => calls)
  return mapped(enumOf(path, variants), {
    to(call: Call) {
      if (!isRecord(call)) throw expected('a call', call)
      return { type: call.pallet, value: { type: call.name, value: call.args } }
    },
    from: ({ type, value }) => ({ pallet: type, name: (value as Variant).type, args: (value as Variant).value }),
  })
}

function runtimeEvent(path: string, all: readonly PalletTypes[]): Type<Event> {
  const variants = byPallet(all, ({ events }) => events)
  return mapped(enumOf(path, variants), {
    to: ({ pallet, name, data }: Event) => ({ type: pallet, value: { type: name, value: data } }),
    from: ({ type, value }) => ({ pallet: type, name: (value as Variant).type, data: (value as Variant).value }),
  })
}

function originCaller(path: string, all: readonly PalletTypes[], { hasVoidOrigin }: FrameRelease): Type<Origin> {
  const origins = byPallet(all, ({ pallet }) => pallet.declaration.origin).map((variant) =>
    variant.name === 'System' ? { ...variant, label: 'system' } : variant,
  )
  const unused = { name: 'Void', index: origins.length, payload: enumOf('sp_core::Void', []) }
  const endsInVoid = hasVoidOrigin && origins.every(({ index }) => index !== unused.index)
  return mapped(enumOf(path, endsInVoid ? [...origins, unused] : origins), {
    to(origin: Origin) {
      if (!isRecord(origin)) throw expected('an origin', origin)
      return { type: origin.pallet, value: origin.value }
    },
    from: ({ type, value }) => ({ pallet: type, value }),
  })
}

function reasons(path: string, all: readonly PalletTypes[], kind: 'HoldReason' | 'FreezeReason'): Type<string> {
  const variants = byPallet(all, ({ pallet }) => {
    const names = kind === 'HoldReason' ? pallet.declaration.holdReasons : pallet.declaration.freezeReasons
    return names && enumeration(`${pallet.module}::${kind}`, names)
  })
  return mapped(enumOf(path, variants), {
    to(reason: string) {
      const [type = '', value] = String(reason).split('.')
      return { type, value }
    },
    from: ({ type, value }) => `${type}.${value as string}`,
  })
}

function dispatchError(pallets: readonly PalletInstance[], { errorFamilies }: FrameRelease): Type<string> {
  const plain = Object.entries(PLAIN_ERRORS).map(([name, index]) => ({ name, index, payload: null }))
  const families = Object.entries(errorFamilies).map(([name, { index, path, names }]) => ({
    name,
    index,
    payload: enumeration<string>(path, names),
  }))
  const variants = [...plain, { name: 'Module', index: 3, payload: ModuleError }, ...families]
  const modules = new ModuleErrors(pallets)
  const sorted = variants.sort((left, right) => left.index - right.index)
  return mapped(enumOf('sp_runtime::DispatchError', sorted), {
    to(name: string): Variant {
      const [type = '', value] = String(name).split('.')
      const code = modules.codeOf(String(name))
      return code ? { type: 'Module', value: code } : { type, value }
    },
    from({ type, value }) {
      if (type !== 'Module') return value === undefined ? type : `${type}.${value as string}`
      return modules.nameOf(value as ModuleError)
    },
  })
}

export function runtimeTypes(crate: string, all: readonly PalletTypes[], release: FrameRelease): Record<string, Type> {
  const errors = byPallet(all, (types) => types.errors)
  return {
    RuntimeCall: runtimeCall(`${crate}::RuntimeCall`, all),
    RuntimeEvent: runtimeEvent(`${crate}::RuntimeEvent`, all),
    RuntimeError: enumOf(`${crate}::RuntimeError`, errors),
    OriginCaller: originCaller(`${crate}::OriginCaller`, all, release),
    RuntimeHoldReason: reasons(`${crate}::RuntimeHoldReason`, all, 'HoldReason'),
    RuntimeFreezeReason: reasons(`${crate}::RuntimeFreezeReason`, all, 'FreezeReason'),
    DispatchError: dispatchError(
      all.map(({ pallet }) => pallet),
      release,
    ),
    Runtime: struct(`${crate}::Runtime`, {}),
  }
}
