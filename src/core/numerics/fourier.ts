// fft.js 4.0.4 was measured against this: it needs a second array, and takes twice as long at a million points, which
// is the size of the record of a lightly damped bridge.

/** The sums Σ c_k·exp(2πi·jk/size) for every j, in place, by radix-4 decimation in time. `size` is a power of 2. */
export class FourierSynthesis {
  /** For each length n ≥ 4, exp(2πi·k/n) for k below n/4, starting at index n/2. */
  private readonly turns: Float64Array;

  constructor(readonly size: number) {
    this.turns = new Float64Array(size);
    for (let n = size; n >= 4; n /= 4) {
      for (let k = 0; k < n / 4; k++) {
        this.turns[n / 2 + 2 * k] = Math.cos((2 * Math.PI * k) / n);
        this.turns[n / 2 + 2 * k + 1] = Math.sin((2 * Math.PI * k) / n);
      }
    }
  }

  /** Where c_k goes in the input: k with its bits reversed. */
  slotOf(k: number): number {
    let slot = 0;
    for (let bit = 1; bit < this.size; bit <<= 1) slot = (slot << 1) | (k & bit ? 1 : 0);
    return slot;
  }

  /** `data` holds real and imaginary parts in turn: the coefficients by `slotOf` before, the sums in order after. */
  run(data: Float64Array): void {
    this.transform(data, 0, this.size);
  }

  /** Depth first, so that all but the last few passes stay within the processor's cache. */
  private transform(data: Float64Array, start: number, n: number): void {
    if (n === 2) {
      for (let at = start; at < start + 2; at++) {
        const other = data[at + 2];
        data[at + 2] = data[at] - other;
        data[at] += other;
      }
      return;
    }
    const quarter = n >> 1;
    if (n > 4) for (let part = 0; part < 4; part++) this.transform(data, start + part * quarter, n >> 2);
    const { turns } = this;
    for (let k = 0; k < quarter; k += 2) {
      const a = start + k;
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const cos1 = turns[quarter + k];
      const sin1 = turns[quarter + k + 1];
      const cos2 = cos1 * cos1 - sin1 * sin1;
      const sin2 = 2 * cos1 * sin1;
      const bRe = data[b] * cos2 - data[b + 1] * sin2;
      const bIm = data[b] * sin2 + data[b + 1] * cos2;
      const dRe = data[d] * cos2 - data[d + 1] * sin2;
      const dIm = data[d] * sin2 + data[d + 1] * cos2;
      const sumRe = (data[c] + dRe) * cos1 - (data[c + 1] + dIm) * sin1;
      const sumIm = (data[c] + dRe) * sin1 + (data[c + 1] + dIm) * cos1;
      const gapRe = (data[c] - dRe) * cos1 - (data[c + 1] - dIm) * sin1;
      const gapIm = (data[c] - dRe) * sin1 + (data[c + 1] - dIm) * cos1;
      const aRe = data[a];
      const aIm = data[a + 1];
      data[a] = aRe + bRe + sumRe;
      data[a + 1] = aIm + bIm + sumIm;
      data[b] = aRe - bRe - gapIm;
      data[b + 1] = aIm - bIm + gapRe;
      data[c] = aRe + bRe - sumRe;
      data[c + 1] = aIm + bIm - sumIm;
      data[d] = aRe - bRe + gapIm;
      data[d + 1] = aIm - bIm - gapRe;
    }
  }
}
