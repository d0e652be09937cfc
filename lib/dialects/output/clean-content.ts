// Output that is joined from strings does not know where a value stands. Clean HTML must: it adapts to the elements
// around it, and is text in an attribute. So it leaves a placeholder, and a parser finds the places at the end.
import { attributesOf } from '#platform';
import type { Position } from '../../dom/errors.ts';
import { escapeAnywhere } from '../../dom/escape.ts';
import { INVALID_URL } from '../../dom/guards.ts';
import { FIT, TO_HTML, type CleanContent } from '../../dom/markup.ts';
import { parseHTML } from '../../dom/parse.ts';
import { COMMENT, isElement, unshadowed, type Tag } from '../../dom/tree.ts';
import { runsScript } from '../../dom/url.ts';
import { walkTree } from '../../dom/walk.ts';
import type { Backend } from '../engine/types.ts';
import { attempt, fail } from '../source.ts';

interface Waiting {
  content: CleanContent;
  pos: Position;
  /** What is written in the end. */
  html?: string;
}

/** The values of the render that is under way, and the word that tells their placeholders from data. */
let current: { values: Waiting[]; word?: string } | undefined;

/** The text of the comment that stands for this content until the render ends. */
export function placeholderFor(content: CleanContent, pos: Position): string {
  const render = current!;
  render.word ??= `clean${crypto.getRandomValues(new Uint32Array(2)).join('')}`;
  return `${render.word}-${render.values.push({ content, pos }) - 1}`;
}

/** The whole string of a render. */
export function finished(backend: Backend<string>, render: (backend: Backend<string>) => string): string {
  const outer = current;
  const own: typeof current = (current = { values: [] });
  try {
    const written = render(backend);
    const html = backend.finish?.(written) ?? written;
    return own.word ? fill(html, own.values, own.word) : html;
  } finally {
    current = outer;
  }
}

function fill(html: string, values: Waiting[], word: string): string {
  const parts = html.split(RegExp(`<!--${word}-(\\d+)-->`));
  const around = parts.filter((_, index) => index % 2 === 0);
  // A piece of output may be used twice.
  const places = parts.filter((_, index) => index % 2).map((number) => ({ ...values[Number(number)] }));
  const join = (between: (index: number) => string): string =>
    around.map((text, index) => (index ? between(index - 1) + text : text)).join('');

  // This form is a comment too, but does not end one that is open.
  findPlaces(parseHTML(join((index) => `<!${word}-${index}>`)), places, word);
  return join((index) => {
    const { html: written, pos } = places[index];
    if (written !== undefined && !/<\/?$/.test(around[index].slice(-2))) return written;
    return fail(
      'unsafe-content',
      'Clean HTML cannot stand in a tag. Put it between tags, or in quotes.',
      pos,
    );
  });
}

function findPlaces(tree: Node, places: Waiting[], word: string): void {
  const placeholders = RegExp(`<!${word}-(\\d+)>`, 'g');
  const placesIn = (text: string): Waiting[] =>
    Array.from(text.matchAll(placeholders), ([, index]) => places[Number(index)]);
  const open: Tag[] = [];

  function fit(place: Waiting): void {
    place.html = attempt(place.pos, () => place.content[FIT](open));
  }

  function readAttribute(element: Element, name: string, value: string): void {
    const filled = value.replace(placeholders, (_, index) => places[index].content[TO_HTML]());
    for (const place of placesIn(value)) {
      if (name.startsWith('on') || name === 'srcdoc') {
        fail(
          'unsafe-attribute',
          `"${name}" holds code, and clean HTML is not code. Use an element's content.`,
          place.pos,
        );
      }
      place.html = runsScript(element.localName, name, filled) ? INVALID_URL : asText(place);
    }
  }

  function enter(node: Node): void {
    if (isElement(node)) {
      const element = unshadowed(node);
      for (const [name, value] of attributesOf(element))
        if (value.includes(word)) readAttribute(element, name, value);
      open.push(element);
      return;
    }
    const { data = '' } = node as Partial<Text>;
    if (!data.includes(word)) return;
    if (node.nodeType !== COMMENT) placesIn(data).forEach(fit);
    else if (data.startsWith(word)) fit(places[Number(data.slice(word.length + 1))]);
    else for (const place of placesIn(data)) place.html = asText(place);
  }

  walkTree(tree, enter, () => open.pop());
}

const asText = ({ content }: Waiting): string => escapeAnywhere(content[TO_HTML]());
