const SIGNALS = ['SIGINT', 'SIGTERM']

/** At Ctrl-C or a request to terminate, runs `stop` and ends the process. A second signal ends it at once. */
export function onSignal(stop: () => Promise<void>): void {
  const end = (): void => {
    for (const signal of SIGNALS) process.off(signal, end)
    void stop().finally(() => process.exit())
  }
  for (const signal of SIGNALS) process.on(signal, end)
}

/** For work that has to tidy up if it is told to stop. A second signal ends the process at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const interruption = new AbortController()
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, interrupt))
  function interrupt(signal: string): void {
    stopListening()
    interruption.abort(new Error(`interrupted by ${signal}`))
  }
  for (const signal of SIGNALS) process.on(signal, interrupt)
  try {
    return await work(interruption.signal)
  } finally {
    stopListening()
  }
}
