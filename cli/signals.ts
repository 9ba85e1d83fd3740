/** At Ctrl-C or a request to terminate, runs `stop` and ends the process. A second signal ends it at once. */
export function onSignal(stop: () => Promise<void>): void {
  const signals = ['SIGINT', 'SIGTERM']
  const end = (): void => {
    for (const signal of signals) process.off(signal, end)
    void stop().finally(() => process.exit())
  }
  for (const signal of signals) process.on(signal, end)
}
