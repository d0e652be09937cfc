/** The end of an error message about an unknown name: the nearest known one, if any is near, and all of them. */
export function suggest(name: string, names: Iterable<string>): string {
  const known = [...names];
  const meant = nearest(name, known);
  return `${meant && ` Did you mean "${meant}"?`} Known: ${known.join(', ') || 'none'}.`;
}

/** The known name that is nearest to this one, or `''` if none is near. */
export function nearest(name: string, known: string[]): string {
  let found = '';
  let least = name.length / 3 + 1;
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [found, least] = [candidate, edits];
  }
  return found;
}

/** The Levenshtein distance. */
function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}
