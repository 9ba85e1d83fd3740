import type { SendError, XcmError } from './types'

/** The errors that carry nothing. */
export type XcmErrorName = Exclude<XcmError, { value: unknown }>['type']

/** Fails the instruction that is running. */
export class XcmFailure extends Error {
  override readonly name: string = 'XcmFailure'
  readonly error: XcmError

  /** `detail` says more than the error can, such as which dispatch error lay behind it. It is never encoded. */
  constructor(
    error: XcmError | XcmErrorName,
    readonly detail?: string,
  ) {
    const variant = typeof error === 'string' ? ({ type: error } as XcmError) : error
    super(detail ? `${variant.type}: ${detail}` : variant.type)
    this.error = variant
  }
}

const SEND_ERRORS: Record<SendError, XcmErrorName> = {
  NotApplicable: 'Unroutable',
  Transport: 'Transport',
  Unroutable: 'Unroutable',
  DestinationUnsupported: 'DestinationUnsupported',
  ExceedsMaxMessageSize: 'ExceedsMaxMessageSize',
  MissingArgument: 'Unroutable',
  Fees: 'FeesNotMet',
}

/** A router refuses a message. */
export class SendFailure extends XcmFailure {
  override readonly name = 'SendFailure'

  constructor(
    readonly reason: SendError,
    detail?: string,
  ) {
    super(SEND_ERRORS[reason], detail)
  }
}

export function failXcm(error: XcmError | XcmErrorName): never {
  throw new XcmFailure(error)
}

export function ensureXcm(condition: boolean, error: XcmErrorName): void {
  if (!condition) failXcm(error)
}

/** Runs `work`, and returns what it fails with, if anything. It does not undo any writes. */
export function xcmFailureOf(work: () => unknown): XcmFailure | undefined {
  try {
    work()
    return undefined
  } catch (failure) {
    if (failure instanceof XcmFailure) return failure
    throw failure
  }
}
