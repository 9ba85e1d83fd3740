/** The runtime APIs that every runtime has. */
import {
  btreeMap,
  byteArray,
  bytes,
  DispatchResult,
  encodeMetadata,
  enumeration,
  Hash,
  Header,
  importBlock,
  memoized,
  newtype,
  option,
  type Result,
  result,
  struct,
  toHex,
  TransactionRefused,
  TransactionSource,
  TransactionValidity,
  u32,
  UncheckedExtrinsic,
  unit,
  ValidityError,
  vec,
} from '../../core'
import type { Runtime, RuntimeApis } from '../assembly'
import { apiMethod, type RuntimeApi } from '../kit'
import { blockExecutor } from './block-builder'
import { applyExtrinsic, createInherents, finalizeBlock, finishExtrinsics, initializeBlock } from './phases'
import { enterNextBlock, validate } from './transactions'

const Block = struct('sp_runtime::generic::block::Block', { header: Header, extrinsics: vec(UncheckedExtrinsic) })
const InclusionMode = enumeration('sp_runtime::ExtrinsicInclusionMode', ['AllExtrinsics', 'OnlyInherents'])
const OpaqueMetadata = newtype('sp_core::OpaqueMetadata', bytes)
const InherentData = struct('sp_inherents::InherentData', { data: btreeMap(byteArray(8), bytes) })

/** Chains of one runtime have different metadata where a constant comes from storage. */
const MAX_CHAINS_REMEMBERED = 16

function verdict<T>(judge: () => T): Result<T, ValidityError> {
  try {
    return { type: 'Ok', value: judge() }
  } catch (refusal) {
    if (refusal instanceof TransactionRefused) return { type: 'Err', value: refusal.error }
    throw refusal
  }
}

function core(runtime: Runtime): RuntimeApi {
  const { RuntimeVersion } = runtime.system.release
  const methods = {
    version: apiMethod({ doc: 'Which runtime this is.', returns: RuntimeVersion }, () => runtime.version),
    executeBlock: apiMethod(
      { doc: 'Runs a whole block, and fails if it is invalid.', args: { block: Block }, returns: unit },
      ({ block }) => void importBlock(blockExecutor(runtime), runtime.overlay.base, block),
    ),
    initializeBlock: apiMethod(
      { doc: 'Starts the block with this header.', args: { header: Header }, returns: InclusionMode },
      ({ header }) => {
        initializeBlock(runtime, header)
        return 'AllExtrinsics' as const
      },
    ),
  }
  return { version: 5, doc: 'The runtime’s version, and block execution.', methods }
}

function metadata(runtime: Runtime): RuntimeApi {
  const { metadataVersions } = runtime.system.release
  const stored = runtime.pallets
    .flatMap(({ parts }) => Object.values(parts.constants ?? {}))
    .filter((each) => each.isStored)
  const versionsFor = memoized(MAX_CHAINS_REMEMBERED, (_constants: string) =>
    memoized(metadataVersions.length, (version: number) =>
      encodeMetadata(runtime.description, version, runtime.definition.settings.apisInMetadata),
    ),
  )
  const encoded = (version: number): Uint8Array =>
    versionsFor(stored.map((each) => toHex(runtime.encode(each.type, each.get()))).join())(version)
  const methods = {
    metadata: apiMethod({ doc: 'The metadata in version 14.', returns: OpaqueMetadata }, () => encoded(14)),
    metadataAtVersion: apiMethod(
      { doc: 'The metadata in one version, if it is served.', args: { version: u32 }, returns: option(OpaqueMetadata) },
      ({ version }) => (metadataVersions.includes(version) ? encoded(version) : undefined),
    ),
    metadataVersions: apiMethod({ doc: 'The versions that are served.', returns: vec(u32) }, () => metadataVersions),
  }
  return { version: 2, doc: 'The runtime’s description of itself.', methods }
}

function blockBuilder(runtime: Runtime): RuntimeApi {
  const methods = {
    applyExtrinsic: apiMethod(
      {
        doc: 'Adds an extrinsic to the open block.',
        args: { extrinsic: UncheckedExtrinsic },
        returns: result(DispatchResult, ValidityError),
      },
      ({ extrinsic }) => verdict(() => applyExtrinsic(runtime, extrinsic).error),
    ),
    finalizeBlock: apiMethod({ doc: 'Ends the open block.', returns: Header }, () => {
      finishExtrinsics(runtime)
      return finalizeBlock(runtime).header
    }),
    inherentExtrinsics: apiMethod(
      { doc: 'The inherents for this data.', args: { inherent: InherentData }, returns: vec(UncheckedExtrinsic) },
      ({ inherent }) => createInherents(runtime, inherent.data),
    ),
  }
  return { version: 6, doc: 'The steps of authoring a block.', methods }
}

function transactionQueue(runtime: Runtime): RuntimeApi {
  const validateTransaction = apiMethod(
    {
      doc: 'Whether a transaction may wait for a block after this one, and on what terms.',
      args: { source: TransactionSource, tx: UncheckedExtrinsic, blockHash: Hash },
      returns: TransactionValidity,
    },
    ({ source, tx, blockHash }) => {
      enterNextBlock(runtime, blockHash)
      return verdict(() => validate(runtime, tx, source))
    },
  )
  return { version: 3, doc: 'What the transaction pool asks.', methods: { validateTransaction } }
}

export function coreApis(runtime: Runtime): RuntimeApis {
  return {
    Core: core(runtime),
    Metadata: metadata(runtime),
    BlockBuilder: blockBuilder(runtime),
    TaggedTransactionQueue: transactionQueue(runtime),
  }
}
