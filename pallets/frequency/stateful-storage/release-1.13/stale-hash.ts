/**
 * Keeps a change to a page that has since changed out of the pool, so that its sender does not pay for a failure. It
 * only knows of pages that exist, and it does not run in blocks, where the calls make the same check.
 */
import { type Call, concatBytes, encode, type Hex, invalid, text, toHex, u16 } from '../../../../core'
import { type CallOf, carriesNothing, type Extension } from '../../../../runtime'
import type { directCalls } from '../direct-calls'
import type { PageAddress, Pages } from '../pages'
import type { signedCalls } from '../signed-calls'
import { MsaId } from '../types'
import type { StatefulStorageConfig } from './config'
import { declared } from './declaration'
import type { deprecatedCalls } from './deprecated-calls'

type PageCall = CallOf<
  ReturnType<typeof directCalls> & ReturnType<typeof signedCalls> & ReturnType<typeof deprecatedCalls>
>

/** The code of `Invalid.Custom` is the index of the error that the call would fail with. */
const STALE = Object.keys(declared.declaration.errors).indexOf('StalePageState')

/** The pool holds one transaction a tag, so a page has one change waiting. */
function tagOf({ msaId, topicId, pageId }: PageAddress): Hex {
  const [kind, ids] = pageId === undefined ? ['Itemized', [topicId]] : ['Paginated', [topicId, pageId]]
  const prefix = encode(text, `StatefulStorageHash${kind}`)
  return toHex(concatBytes([prefix, encode(MsaId, msaId), ...ids.map((id) => encode(u16, id))]))
}

export function staleHashCheck(
  pages: Pages,
  config: StatefulStorageConfig,
  own: (call: Call) => PageCall | undefined,
): Extension {
  function ownerOf({ args }: PageCall): bigint | undefined {
    if ('stateOwnerMsaId' in args) return args.stateOwnerMsaId
    return 'msaId' in args.payload ? args.payload.msaId : config.keys.msaOf(args.delegatorKey)
  }

  function checkedTags(candidate: Call): Hex[] {
    const call = own(candidate)
    if (!call) return config.innerCalls(candidate).flatMap(checkedTags)
    const msaId = ownerOf(call)
    if (msaId === undefined) return []
    const target = 'stateOwnerMsaId' in call.args ? call.args : call.args.payload
    const address = { msaId, topicId: target.schemaId, pageId: 'pageId' in target ? target.pageId : undefined }
    const page = pages.find(address)
    if (!page) return []
    return pages.hashOf(page) === target.targetHash ? [tagOf(address)] : invalid(STALE)
  }

  return {
    name: 'StaleHashCheckExtension',
    explicit: carriesNothing('frequency_runtime::StaleHashCheckExtension'),
    validate: ({ call }) => ({ provides: checkedTags(call) }),
    prepare: () => undefined,
  }
}
