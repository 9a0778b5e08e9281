/** A 32-bit mix in which every input bit affects every output bit (the MurmurHash3 finaliser). */
function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** The sfc32 generator. It uses integer arithmetic alone, so every JavaScript engine gives the same stream. */
export class Random {
  /** In a typed array, where 32-bit words are never boxed. Hot loops copy it into locals and back. */
  readonly state = new Int32Array(4);

  /** Each list of whole numbers, such as seed, chain and block, names an independent stream. */
  constructor(...keys: number[]) {
    for (let word = 0; word < 4; word++) {
      let hash = Math.imul(word + 1, 0x9e3779b9);
      for (const key of keys) hash = scramble(scramble(hash ^ key) + Math.floor(key / 2 ** 32) + 1);
      this.state[word] = hash;
    }
    for (let i = 0; i < 12; i++) this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const s = this.state;
    const t = (s[0] + s[1] + s[3]) | 0;
    s[3]++;
    s[0] = s[1] ^ (s[1] >>> 9);
    s[1] = s[2] + (s[2] << 3);
    s[2] = ((s[2] << 21) | (s[2] >>> 11)) + t;
    return t;
  }

  /** Uniform in [0, 1). */
  float(): number {
    return (this.bits() >>> 0) * 2 ** -32;
  }

  /** A whole number from 0 to `n - 1`, uniform to within n / 2³². */
  below(n: number): number {
    return (this.float() * n) | 0;
  }
}
