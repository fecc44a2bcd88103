// Only the ratio of two Hankel functions is needed. The `bessel` package gives the four Bessel functions to about
// 1e-8, which leaves few correct digits in G at high reduced frequency.
import { EULER_GAMMA } from "../constants";
import { type Complex, divide } from "../numerics/complex-matrix";

const SERIES_LIMIT = 2;
const SERIES_TERMS = 14;

/** Theodorsen's function C = F + iG, with G < 0, at k = ω·(half width)/U above 0. */
export function theodorsen(k: number): Complex {
  // C = H₁/(H₁ + iH₀) with Hankel functions of the second kind, and H₁ = −H₀′.
  const slope = k < SERIES_LIMIT ? slopeBySeries(k) : slopeByFraction(k);
  return divide({ re: -slope.re, im: slope.im }, { re: -slope.re, im: slope.im + 1 });
}

/** H₀′/H₀ of the first kind, from the power series of J₀ and Y₀. */
function slopeBySeries(x: number): Complex {
  let [term, harmonic] = [1, 0];
  let [j0, j0Slope, rest, restSlope] = [1, 0, 0, 0];
  for (let m = 1; m <= SERIES_TERMS; m++) {
    term *= (-x * x) / (4 * m * m);
    harmonic += 1 / m;
    j0 += term;
    j0Slope += (2 * m * term) / x;
    rest += harmonic * term;
    restSlope += (2 * m * harmonic * term) / x;
  }
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  const y0 = (2 / Math.PI) * (logarithm * j0 - rest);
  const y0Slope = (2 / Math.PI) * (j0 / x + logarithm * j0Slope - restSlope);
  return divide({ re: j0Slope, im: y0Slope }, { re: j0, im: y0 });
}

/** H₀′/H₀ of the first kind, from Steed's continued fraction. */
function slopeByFraction(x: number): Complex {
  let tail: Complex = { re: 0, im: 0 };
  for (let m = Math.ceil(8 + 100 / x); m >= 1; m--) {
    tail = divide({ re: (m - 0.5) ** 2, im: 0 }, { re: 2 * x + tail.re, im: 2 * m + tail.im });
  }
  return { re: -(0.5 + tail.im) / x, im: 1 + tail.re / x };
}
