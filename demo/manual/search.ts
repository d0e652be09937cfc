import { Template, type TemplateNode } from 'treeloom';
import { excerpt, rank, splitAtMatches, wordsOf, type Section } from './ranking.ts';

const template = Template.from(`<p tdi="status" role="status"/>
<a tdi="hit"><b tdi="place"/><span><mark tdi="piece"/></span></a>`);

/** Shows the hits for the field's text in `list`, now and as the visitor types. */
export async function startSearch(field: HTMLInputElement, list: HTMLElement): Promise<void> {
  const response = await fetch('search.json');
  if (!response.ok) throw new Error(`search.json gave the status ${response.status}.`);
  const sections: Section[] = await response.json();

  const model = (): object => {
    const words = wordsOf(field.value);
    const hits = words.length ? rank(sections, words) : [];
    return {
      render_status(node: TemplateNode) {
        node.content = words.length && !hits.length ? 'No page has all of these words.' : '';
      },
      render_hit: (node: TemplateNode) => node.repeat((link, hit) => fillHit(link, hit, words), hits),
    };
  };
  const view = template.mount(list, model());
  field.addEventListener('input', () => view.update(model()));
  field.parentElement!.addEventListener('keydown', (event) => moveByKey(event, field, list));
}

function fillHit(link: TemplateNode, { page, heading, href, text }: Section, words: string[]): void {
  link.setAttribute('href', href);
  link.place.content = heading ? `${page} › ${heading}` : page;
  const pieces = splitAtMatches(excerpt(text, words), words);
  link.piece.repeat((piece, each) => {
    piece.content = each;
    piece.hiddenElement = piece.ctx!.index % 2 === 0;
  }, pieces);
}

function moveByKey(event: KeyboardEvent, field: HTMLInputElement, list: HTMLElement): void {
  const stops = [field, ...list.querySelectorAll('a')];
  const index = stops.indexOf(event.target as HTMLInputElement);
  if (event.key === 'Enter' && index === 0) stops[1]?.click();
  else if (event.key === 'ArrowDown') stops[index + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[index - 1]?.focus();
  else if (event.key === 'Escape') {
    field.focus();
    field.value = '';
    field.dispatchEvent(new Event('input'));
  } else return;
  event.preventDefault();
}
