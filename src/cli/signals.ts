/** Resolves at the first SIGTERM or SIGINT. Later ones are ignored, since a script runner passes on a second copy. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => resolve());
  });
}
