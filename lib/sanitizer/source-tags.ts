// The tags of a source as they were typed, which a tree no longer shows.

/** A tag as it stands in a source. */
export interface SourceTag {
  /** In lower case. */
  name: string;
  isEnd: boolean;
  /** Whether it has its `>`. */
  isFinished: boolean;
  start: number;
  end: number;
  /** Where the text ends that the element holds in place of markup; else the same as `end`. */
  textEnd: number;
}

/** A comment, or a tag with its name and its closing bracket. */
const TOKEN =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)(!doctype|[a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"?|'[^']*'?)?){0,2000}(>?)/gi;
const HOLDS_TEXT = ['script', 'style', 'textarea', 'title', 'xmp', 'iframe', 'noembed', 'noframes'];

/** An element that holds text and never ends is taken for a lone tag. */
export function* sourceTags(html: string): Generator<SourceTag> {
  const tokens = new RegExp(TOKEN);
  const endless = new Set<string>();
  for (let match; (match = tokens.exec(html));) {
    const [, slash, spelt, bracket] = match;
    if (!spelt) continue;
    const name = spelt.toLowerCase();
    const end = tokens.lastIndex;
    if (!slash && HOLDS_TEXT.includes(name) && !endless.has(name)) {
      const closer = RegExp(`</${name}[\\s/>]`, 'gi');
      closer.lastIndex = end;
      const found = closer.exec(html);
      if (found) tokens.lastIndex = found.index;
      else endless.add(name);
    }
    yield { name, isEnd: !!slash, isFinished: !!bracket, start: match.index, end, textEnd: tokens.lastIndex };
  }
}
