import {
  AccountId,
  addWeights,
  BlockNumber,
  errorOf,
  hashOf,
  invalid,
  mapValues,
  preRuntimeLog,
  u16,
  u32,
} from '../../../core'
import {
  apiMethod,
  BlockLength,
  BlockWeights,
  CLASS_KEYS,
  constant,
  DbWeight,
  type Extension,
  type FrameRelease,
  genesis,
  ofClass,
  ownCall,
  type SystemInterface,
  type UnsignedValidator,
} from '../../../runtime'
import { SystemAccounts } from './accounts'
import { SystemBlock } from './block'
import { systemCalls } from './calls'
import { checkNonce, existingAccountsOnly, type NonceRules } from './check-nonce'
import { checkWeight, type LengthRule } from './check-weight'
import { type AuthorizedCodeRules, CodeUpgrades } from './code'
import type { SystemConfig } from './config'
import type { SystemContext } from './declaration'
import { signingChecks } from './extensions'

export type { CallFilter } from './config'

interface SystemRelease {
  readonly frame: FrameRelease
  readonly lengthRule: LengthRule
  readonly authorizedCode: AuthorizedCodeRules
  /** By the names of the extensions. One that is left out weighs nothing. */
  readonly extensionWeights?: Readonly<Record<string, Extension['weight']>>
}

export const systemParts = (pallet: SystemContext, config: SystemConfig, release: SystemRelease) => {
  const { storage } = pallet
  const accounts = new SystemAccounts(pallet, config.maxConsumers)
  const block = new SystemBlock(pallet, config.blockWeights, config.blockHashCount)
  const upgrades = new CodeUpgrades(pallet, block, config.onSetCode, release.authorizedCode)
  const calls = systemCalls(pallet, config, block, upgrades)
  function weighed(extension: Extension, name: string): Extension {
    const weight = release.extensionWeights?.[name]
    return weight ? { ...extension, weight } : extension
  }
  const checks = {
    ...signingChecks(pallet),
    checkNonce: checkNonce(accounts, existingAccountsOnly(accounts)),
    checkWeight: checkWeight(pallet, config, release.lengthRule),
  }
  const extensions = mapValues(checks, weighed) as typeof checks

  const system: SystemInterface = {
    release: release.frame,
    blockWeights: config.blockWeights,
    blockLength: config.blockLength,
    dbWeight: config.dbWeight,
    ss58Prefix: config.ss58Prefix,
    accounts,
    lifecycle: block,
    standardExtensions: [
      extensions.checkNonZeroSender,
      extensions.checkSpecVersion,
      extensions.checkTxVersion,
      extensions.checkGenesis,
      extensions.checkMortality,
      extensions.checkNonce,
      extensions.checkWeight,
    ],
    allows: (call) => config.callFilter(call, pallet.runtime),
    blockNumber: () => storage.Number.get(),
    parentHash: () => storage.ParentHash.get(),
    blockHash: (number) => storage.BlockHash.find(number),
    extrinsicIndex: () => block.extrinsicIndex(),
    events: () => storage.Events.get(),
    forgetPreRuntimeLog(engine) {
      const logs = storage.Digest.get().logs.filter((log) => !preRuntimeLog({ logs: [log] }, engine))
      storage.Digest.set({ logs })
    },
    eventCount: () => storage.EventCount.get(),
    depositEvent: (event, topics) => block.depositEvent(event, topics),
    depositLog: (item) => block.depositLog(item),
    preRuntimeLog: (engine) => preRuntimeLog(storage.Digest.get(), engine),
    writeCode: (code) => upgrades.write(code),
    unique: (entropy) => block.unique(entropy),
    consumedWeight: () => storage.BlockWeight.get(),
    registerWeight(weight, dispatchClass) {
      const used = storage.BlockWeight.get()
      storage.BlockWeight.set({
        ...used,
        [CLASS_KEYS[dispatchClass]]: addWeights(ofClass(used, dispatchClass), weight),
      })
    },
  }

  const unsigned: UnsignedValidator = {
    validate(candidate) {
      const call = ownCall(pallet, calls, candidate)
      if (call?.name !== 'applyAuthorizedUpgrade') return invalid('Call')
      if (errorOf(() => upgrades.rules.validate(call.args.code))) return invalid('Call')
      return { priority: upgrades.rules.priority, provides: [hashOf(call.args.code)] }
    },
  }

  const accountNonce = apiMethod(
    { doc: 'The nonce of the account’s next transaction.', args: { account: AccountId }, returns: u32 },
    ({ account }) => accounts.get(account).nonce,
  )

  return {
    calls,
    unsigned,
    genesis: genesis({}, {}, () => block.buildGenesis()),
    constants: {
      BlockWeights: constant(BlockWeights, config.blockWeights, 'A block’s limits of weight, and its base costs.'),
      BlockLength: constant(BlockLength, config.blockLength, 'A block’s limits in bytes.'),
      BlockHashCount: constant(BlockNumber, config.blockHashCount, 'How many block hashes are kept.'),
      DbWeight: constant(DbWeight, config.dbWeight, 'The weight of reading and of writing one key.'),
      Version: constant(release.frame.RuntimeVersion, () => pallet.runtime.version, 'Which runtime this is.'),
      SS58Prefix: constant(u16, config.ss58Prefix, 'The network number in this chain’s addresses.'),
    },
    runtimeApis: { AccountNonceApi: { version: 1, doc: 'Accounts’ nonces.', methods: { accountNonce } } },
    provides: {
      ...system,
      extensions,
      /** The nonce check, for a chain with its own rules for accounts that do not exist. */
      checkNonceWith: (rules: NonceRules) => weighed(checkNonce(accounts, rules), 'checkNonce'),
    },
  }
}
