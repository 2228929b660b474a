const REST_MS = 100;

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves once `read` has given the same for a moment, as when the hand rests in a drag. */
export async function untilAtRest(read: () => unknown, longestMs = Infinity): Promise<void> {
  for (let waited = 0; waited < longestMs; waited += REST_MS) {
    const before = read();
    await sleep(REST_MS);
    if (read() === before) return;
  }
}
