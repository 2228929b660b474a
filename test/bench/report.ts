export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const median = (values) => percentile(values, 0.5);

/** How long `work` takes, in milliseconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints one figure beside its goal. A benchmark shows; it does not fail on a slow machine. */
export function report(label, value, unit, { atMost, atLeast } = {}) {
  const holds = !(value > atMost) && !(value < atLeast);
  const goal =
    atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : '';
  const figure = `${value.toFixed(Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0)} ${unit}`;
  console.log(
    `${label.padEnd(68)} ${figure.padStart(11)}${goal && `   ${holds ? 'holds' : 'MISSED'}: ${goal}`}`,
  );
}
