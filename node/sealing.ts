import type { Node } from './node'
import type { Submission } from './pool'

export const SEALING_MODES = ['instant', 'manual', 'interval'] as const

export type Sealing =
  | { readonly mode: 'manual' }
  /** `defer` puts sealing off a little, so that transactions that arrive together share a block. */
  | { readonly mode: 'instant'; readonly defer: (seal: () => void) => void }
  | { readonly mode: 'interval'; readonly milliseconds: number; readonly emptyBlocks: boolean }

function sealOrReport(node: Node, emptyBlocks = false): boolean {
  try {
    return (emptyBlocks || node.pool.readyCount > 0) && node.seal({ unlessEmpty: !emptyBlocks }) !== undefined
  } catch (cause) {
    node.emit('fault', cause)
    return false
  }
}

function sealInstantly(node: Node, defer: (seal: () => void) => void): () => void {
  let state: 'idle' | 'due' | 'stopped' = 'idle'
  const schedule = (): void => {
    if (state !== 'idle' || node.pool.readyCount === 0) return
    state = 'due'
    defer(() => {
      if (state === 'stopped') return
      state = 'idle'
      // What did not fit goes into the next block.
      if (sealOrReport(node)) schedule()
    })
  }
  // A test's own transactions wait until the test asks for a block.
  const onSubmitted = ({ source }: Submission): void => (source === 'External' ? schedule() : undefined)
  node.on('submitted', onSubmitted)
  return () => {
    state = 'stopped'
    node.off('submitted', onSubmitted)
  }
}

/** Seals final blocks by itself. Returns the function that stops it. */
export function startSealing(node: Node, sealing: Sealing): () => void {
  if (sealing.mode === 'instant') return sealInstantly(node, sealing.defer)
  if (sealing.mode === 'manual') return () => undefined
  const timer = setInterval(() => sealOrReport(node, sealing.emptyBlocks), sealing.milliseconds)
  return () => clearInterval(timer)
}
