/** Steps within this share of each other are one sampling interval: clocks drift, and months differ in length. */
const STEP_TOLERANCE = 0.15;

export function isSameStep(step: number, interval: number): boolean {
  return Math.abs(step - interval) <= STEP_TOLERANCE * interval;
}

/** The commonest step between ordered times: the median of the fullest class, and the shorter on a tie. */
export function commonestStep(times: Float64Array): number {
  const classOf = (step: number): number => Math.round(Math.log(step) / STEP_TOLERANCE);
  const counts = new Map<number, number>();
  for (let i = 1; i < times.length; i++) {
    const step = times[i] - times[i - 1];
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  const classes = new Map<number, number>();
  for (const [step, count] of counts) classes.set(classOf(step), (classes.get(classOf(step)) ?? 0) + count);
  const [fullest, size] = [...classes].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0];
  const steps = [...counts].filter(([step]) => classOf(step) === fullest).sort((a, b) => a[0] - b[0]);
  let at = 0;
  for (let passed = steps[0][1]; passed < size / 2; passed += steps[at][1]) at++;
  return steps[at][0];
}
