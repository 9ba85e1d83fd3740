/** The instructions that check, report or receive facts. */
import { equalBytes, utf8 } from '../../../../core'
import { containsAssets, selectAssets } from '../../assets'
import { ensureXcm, failXcm } from '../../failure'
import { sameLocation } from '../../locations'
import { ExecutionResult, type Location, MaybeErrorCode, type PalletInfo } from '../../types'
import { orderOf } from '../../types/order'
import { MAX_PALLET_NAME_LENGTH, MAX_PALLETS_INFO } from '../../types/response'
import { atomic, type Handlers, type Machine } from '../machine'
import { respond } from '../sending'
import { visibleFrom } from './transfers'

const compareResults = orderOf(ExecutionResult)
const compareStatuses = orderOf(MaybeErrorCode)

function palletInfos({ host, config }: Machine): PalletInfo[] {
  return host.runtime.pallets.map(({ index, name, module }) => {
    const moduleName = module.replace(/::pallet$/, '')
    const [major, minor, patch] = config.crateVersions?.[moduleName] ?? [0, 0, 0]
    return { index, name: utf8(name), moduleName: utf8(moduleName), major, minor, patch }
  })
}

function fitsResponse({ name, moduleName }: PalletInfo): boolean {
  return Math.max(name.length, moduleName.length) <= MAX_PALLET_NAME_LENGTH
}

/** Only the sender itself may subscribe: it could otherwise fill storage with its descendants. */
function subscriber(machine: Machine): Location {
  return sameLocation(machine.origin, machine.sender) ? machine.sender : failXcm('BadOrigin')
}

function expect(isTrue: boolean): void {
  ensureXcm(isTrue, 'ExpectationFalse')
}

export const queryInstructions = {
  ExpectAsset: ({ holding }, assets) => expect(containsAssets(holding, assets)),

  ExpectOrigin: ({ origin }, expected) => expect(sameLocation(origin, expected)),

  ExpectError: ({ error }, expected) => expect(compareResults(error, expected) === 0),

  ExpectTransactStatus: ({ transactStatus }, expected) => expect(compareStatuses(transactStatus, expected) === 0),

  ExpectPallet(machine, { index, name, moduleName, crateMajor, minCrateMinor }) {
    const pallet = palletInfos(machine).find((info) => info.index === index) ?? failXcm('PalletNotFound')
    ensureXcm(equalBytes(pallet.name, name) && equalBytes(pallet.moduleName, moduleName), 'NameMismatch')
    ensureXcm(pallet.major === crateMajor && pallet.minor >= minCrateMinor, 'VersionIncompatible')
  },

  ReportError: (machine, info) => respond(machine, info, { type: 'ExecutionResult', value: machine.error }),

  ReportTransactStatus: (machine, info) =>
    respond(machine, info, { type: 'DispatchResult', value: machine.transactStatus }),

  ReportHolding(machine, { responseInfo, assets }) {
    const value = visibleFrom(machine, selectAssets(machine.holding, assets), responseInfo.destination)
    respond(machine, responseInfo, { type: 'Assets', value })
  },

  QueryPallet(machine, { moduleName, responseInfo }) {
    const value = palletInfos(machine).filter((info) => equalBytes(info.moduleName, moduleName))
    ensureXcm(value.length <= MAX_PALLETS_INFO && value.every(fitsResponse), 'Overflow')
    respond(machine, responseInfo, { type: 'PalletsInfo', value })
  },

  QueryResponse(machine, response) {
    const origin = machine.requireOrigin()
    machine.config.responses?.receive(origin, response)
  },

  SubscribeVersion(machine, { queryId, maxResponseWeight }) {
    const origin = subscriber(machine)
    const subscriptions = machine.config.subscriptions ?? failXcm('Unimplemented')
    subscriptions.start(origin, queryId, maxResponseWeight)
  },

  UnsubscribeVersion(machine) {
    const origin = subscriber(machine)
    const subscriptions = machine.config.subscriptions ?? failXcm('Unimplemented')
    subscriptions.stop(origin)
  },

  HrmpNewChannelOpenRequest: atomic(({ config }, request) => config.hrmp?.openRequested?.(request)),

  HrmpChannelAccepted: atomic(({ config }, acceptance) => config.hrmp?.accepted?.(acceptance)),

  HrmpChannelClosing: atomic(({ config }, closure) => config.hrmp?.closing?.(closure)),
} satisfies Partial<Handlers>
