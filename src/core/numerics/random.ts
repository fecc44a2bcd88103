const LAYERS = 256;
/** Where the base layer of a 256-layer normal ziggurat ends, and each layer's area (Marsaglia and Tsang 2000). */
const TAIL_START = 3.654152885361009;
const LAYER_AREA = 4.92867323399e-3;
const TO_UNIT = 2 ** -32;
const TO_POSITION = 2 ** -23;

const bell = (x: number): number => Math.exp(-0.5 * x * x);

/** Layer i is EDGES[i] wide, and lies wholly under the curve out to EDGES[i + 1]. */
const EDGES = new Float64Array(LAYERS + 1);
EDGES[0] = LAYER_AREA / bell(TAIL_START);
EDGES[1] = TAIL_START;
for (let i = 2; i < LAYERS; i++) EDGES[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[i - 1] + bell(EDGES[i - 1])));
const HEIGHTS = EDGES.map(bell);

/** MurmurHash3's finaliser: a bijection on 32 bits that spreads each bit over all. */
function scramble(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

/** The "**" scrambler, of the state's second word. */
function output(word: number): number {
  const scaled = Math.imul(word, 5);
  return Math.imul((scaled << 7) | (scaled >>> 25), 9);
}

/** The step between positions in each layer, and how many positions on either side lie wholly under the curve. */
const STEPS = EDGES.map((edge) => edge * TO_POSITION);
const CORE_POSITIONS = Int32Array.from({ length: LAYERS }, (_, layer) => {
  let count = Math.max(0, Math.floor(EDGES[layer + 1] / STEPS[layer]) - 2);
  while ((count + 0.5) * STEPS[layer] < EDGES[layer + 1]) count++;
  return count;
});
/** The place after the generator's four words, where `fillFromCores` leaves the layer of its last draw. */
const LAST_LAYER = 4;

/**
 * Fills from `from` on, and returns the place of the first draw outside its layer's rectangle. It is a function of its
 * own, without calls, so that the state stays in registers.
 */
function fillFromCores(state: Int32Array, values: Float64Array, from: number, count: number): number {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  let layer = 0;
  let at = from;
  for (; at < count; at++) {
    const word = output(b);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    a ^= d;
    b ^= c;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    layer = word & (LAYERS - 1);
    const position = word >> 8;
    values[at] = (position + 0.5) * STEPS[layer];
    if ((position ^ (word >> 31)) >= CORE_POSITIONS[layer]) break;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
  state[LAST_LAYER] = layer;
  return at;
}

/** The largest seed. */
export const MAX_SEED = 2 ** 32 - 1;

/**
 * Seeded random numbers by xoshiro128** (Blackman and Vigna 2021). Each pair of seed and stream gives a sequence of
 * its own, so that work cut into streams gives the same answer however it is shared out.
 */
export class Random {
  private readonly state = new Int32Array(LAST_LAYER + 1);

  constructor(seed: number, stream = 0) {
    for (let i = 0; i < 4; i++) {
      this.state[i] = scramble(scramble(seed + Math.imul(i + 1, 0x9e3779b9)) + Math.imul(stream, 2 * i + 0x632be5ab));
    }
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const { state } = this;
    const [a, b] = [state[0], state[1]];
    const c = state[2] ^ a;
    const d = state[3] ^ b;
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    return output(b);
  }

  /** Uniform on the open interval (0, 1), in steps of 2⁻³². */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) * TO_UNIT;
  }

  /** Standard normal, by the ziggurat method. The layer and the position take separate bits of one word. */
  normal(): number {
    const word = this.bits();
    const layer = word & (LAYERS - 1);
    const x = ((word >> 8) + 0.5) * TO_POSITION * EDGES[layer];
    return Math.abs(x) < EDGES[layer + 1] ? x : this.beyondCore(layer, x);
  }

  /** Fills the first `count` places with what `normal` would give, faster. */
  fillNormal(values: Float64Array, count = values.length): void {
    const { state } = this;
    for (let at = fillFromCores(state, values, 0, count); at < count; at = fillFromCores(state, values, at + 1, count))
      values[at] = this.beyondCore(state[LAST_LAYER], values[at]);
  }

  /** The one draw in seventy that falls outside its layer's rectangle. */
  private beyondCore(layer: number, x: number): number {
    if (layer === 0) return Math.sign(x) * this.tail();
    return HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < bell(x) ? x : this.normal();
  }

  private tail(): number {
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > excess * excess) return TAIL_START + excess;
    }
  }
}
