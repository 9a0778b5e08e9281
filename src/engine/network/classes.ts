function enlarged(values: Int32Array, size: number): Int32Array {
  const larger = new Int32Array(size);
  larger.set(values);
  return larger;
}

/** The `checked` mark of a generator that has not died. */
const ALIVE = -1;

/**
 * Homology classes over Z/2, numbered in the order in which they are added. Each is a living generator or a
 * sum of other classes. A relation kills its youngest generator, which becomes the sum of the rest; sums are
 * rewritten in living generators only when they are next needed.
 */
export class Classes {
  /** The number of living generators. */
  rank = 0;
  private count = 0;
  /** Goes up with each death. A sum whose `checked` mark equals it holds living generators only. */
  private epoch = 1;
  private checked: Int32Array;
  /** Class `c` is the sum of `size[c]` classes, listed in `terms` from `start[c]` on. */
  private start: Int32Array;
  private size: Int32Array;
  /** 1 for the generators of the sum that is being added up. */
  private odd: Int32Array;
  private terms: Int32Array = new Int32Array(1024);
  private used = 0;
  private readonly stack: number[] = [];

  constructor(expected: number) {
    this.checked = new Int32Array(expected + 1);
    this.start = new Int32Array(expected + 1);
    this.size = new Int32Array(expected + 1);
    this.odd = new Int32Array(expected + 1);
  }

  /** Adds a class that is zero until it is defined. */
  add(): number {
    if (this.count === this.size.length) {
      this.checked = enlarged(this.checked, 2 * this.count);
      this.start = enlarged(this.start, 2 * this.count);
      this.size = enlarged(this.size, 2 * this.count);
      this.odd = enlarged(this.odd, 2 * this.count);
    }
    return this.count++;
  }

  addGenerator(): number {
    const generator = this.add();
    this.checked[generator] = ALIVE;
    this.rank++;
    return generator;
  }

  /** Makes a new class the sum of two others. */
  define(sum: number, a: number, b: number): void {
    this.start[sum] = this.used;
    this.size[sum] = 2;
    this.append(a);
    this.append(b);
  }

  /** The living generators that add up to a class. Valid until the next call of any method. */
  generators(of: number): ArrayLike<number> {
    if (this.checked[of] === ALIVE) return [of];
    this.rewrite(of);
    return this.terms.subarray(this.start[of], this.start[of] + this.size[of]);
  }

  /** Declares that these classes add up to zero. Returns the generator that dies, or -1 if they already did. */
  relate(classes: readonly number[]): number {
    const sum = this.add();
    const from = this.used;
    this.start[sum] = from;
    this.size[sum] = classes.length;
    for (const term of classes) this.append(term);
    this.rewrite(sum);

    // The sum's own number is free again; its terms, less the youngest, pass to the youngest.
    const { terms, start, size, checked } = this;
    const first = start[sum];
    const last = first + size[sum] - 1;
    size[sum] = checked[sum] = 0;
    this.count--;
    if (last < first) return -1;
    let at = first;
    for (let i = first; i <= last; i++) if (terms[i] > terms[at]) at = i;
    const youngest = terms[at];
    terms[at] = terms[last];
    start[youngest] = first;
    size[youngest] = last - first;
    checked[youngest] = ++this.epoch;
    this.rank--;
    return youngest;
  }

  private append(term: number): void {
    if (this.used === this.terms.length) this.terms = enlarged(this.terms, 2 * this.used);
    this.terms[this.used++] = term;
  }

  /** Rewrites a sum in living generators, and first every sum that it depends on. */
  private rewrite(root: number): void {
    const { stack, checked, start, size, epoch } = this;
    stack.push(root);
    while (stack.length > 0) {
      const depth = stack.length;
      const sum = stack[depth - 1];
      let stale = false;
      if (checked[sum] !== epoch) {
        for (let i = start[sum]; i < start[sum] + size[sum]; i++) {
          const term = this.terms[i];
          if (checked[term] === ALIVE) continue;
          stale = true;
          if (checked[term] !== epoch) stack.push(term);
        }
      }
      if (stack.length > depth) continue;
      if (stale) this.addUp(sum);
      checked[sum] = epoch;
      stack.pop();
    }
  }

  /** Replaces each term of a sum by its generators, and cancels them in pairs. */
  private addUp(sum: number): void {
    const { checked, start, size, odd } = this;
    const from = this.used;
    for (let i = start[sum]; i < start[sum] + size[sum]; i++) {
      const term = this.terms[i];
      if (checked[term] === ALIVE) this.append(term);
      else for (let j = start[term]; j < start[term] + size[term]; j++) this.append(this.terms[j]);
    }
    const { terms, used } = this;
    for (let i = from; i < used; i++) odd[terms[i]] ^= 1;
    let to = from;
    for (let i = from; i < used; i++) {
      if (odd[terms[i]] === 0) continue;
      odd[terms[i]] = 0;
      terms[to++] = terms[i];
    }
    if (to - from <= size[sum]) {
      for (let i = from; i < to; i++) terms[start[sum] + i - from] = terms[i];
      this.used = from;
    } else {
      start[sum] = from;
      this.used = to;
    }
    size[sum] = to - from;
  }
}
