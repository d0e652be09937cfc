// Finds the nearest of many texts without comparing each pair: an index of trigrams names a few candidates, and
// only those are compared in full.

/** The share of two texts that must agree. pybabel and msgmerge ask for the same. */
const THRESHOLD = 0.6;
const CANDIDATES = 12;
/** These two bound the work of one search, so that the time of all grows in line with the catalog. */
const MAX_VISITS = 30_000;
const MAX_COMPARED_LENGTH = 400;

export class SimilarTexts<Item> {
  readonly #entries: { item: Item; text: string; size: number }[] = [];
  readonly #byTrigram = new Map<string, number[]>();
  /** For each entry, how many trigrams it shares with the text being searched. Zero between searches. */
  readonly #shared: number[] = [];

  add(item: Item, written: string): void {
    const text = normalize(written);
    const trigrams = trigramsOf(text);
    for (const trigram of trigrams) {
      const holders = this.#byTrigram.get(trigram);
      if (holders) holders.push(this.#entries.length);
      else this.#byTrigram.set(trigram, [this.#entries.length]);
    }
    this.#entries.push({ item, text, size: trigrams.size });
    this.#shared.push(0);
  }

  /** The item with the most similar text, if any is similar enough. `bonus` decides between close ones. */
  nearest(written: string, bonus: (item: Item) => number): Item | undefined {
    const text = normalize(written);
    let [best, highest]: [Item | undefined, number] = [undefined, 0];
    for (const index of this.#candidates(text)) {
      const entry = this.#entries[index];
      const score = similarity(text, entry.text);
      if (score >= THRESHOLD && score + bonus(entry.item) > highest) {
        [best, highest] = [entry.item, score + bonus(entry.item)];
      }
    }
    return best;
  }

  #candidates(text: string): number[] {
    const trigrams = trigramsOf(text);
    const rarestFirst = [...trigrams]
      .map((trigram) => this.#byTrigram.get(trigram) ?? [])
      .sort((a, b) => a.length - b.length);
    const shared = this.#shared;
    const met: number[] = [];
    let visits = 0;
    for (const holders of rarestFirst) {
      for (let at = 0; at < holders.length && visits++ < MAX_VISITS; at++) {
        if (!shared[holders[at]]++) met.push(holders[at]);
      }
    }
    const leaders: { index: number; share: number }[] = [];
    for (const index of met) {
      const share = shared[index] / (trigrams.size + this.#entries[index].size);
      shared[index] = 0;
      if (leaders.length === CANDIDATES && share <= leaders[CANDIDATES - 1].share) continue;
      leaders.splice(leaders.findLastIndex((leader) => leader.share >= share) + 1, 0, { index, share });
      leaders.length = Math.min(leaders.length, CANDIDATES);
    }
    return leaders.map(({ index }) => index);
  }
}

const normalize = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim();

function trigramsOf(text: string): Set<string> {
  const padded = `  ${text} `;
  const trigrams = new Set<string>();
  for (let at = 0; at + 3 <= padded.length; at++) trigrams.add(padded.slice(at, at + 3));
  return trigrams;
}

/** From 0 to 1: the share of both texts that is in their longest common subsequence. Long ones go by trigrams. */
function similarity(a: string, b: string): number {
  if (a === b) return 1;
  if (Math.min(a.length, b.length) < (THRESHOLD / 2) * (a.length + b.length)) return 0;
  if (Math.max(a.length, b.length) > MAX_COMPARED_LENGTH) {
    const [ofA, ofB] = [trigramsOf(a), trigramsOf(b)];
    return (2 * [...ofA].filter((trigram) => ofB.has(trigram)).length) / (ofA.size + ofB.size);
  }
  const row = new Uint16Array(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    const code = a.charCodeAt(i);
    for (let j = 0, diagonal = 0; j < b.length; j++) {
      const above = row[j + 1];
      row[j + 1] = code === b.charCodeAt(j) ? diagonal + 1 : Math.max(above, row[j]);
      diagonal = above;
    }
  }
  return (2 * row[b.length]) / (a.length + b.length);
}
