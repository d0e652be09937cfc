import { expect, onTestFinished } from 'vitest';
import { parse, serialize, Template } from 'treeloom';

/** An empty element: in the page where there is one, else in a linkedom tree. */
export function container(): HTMLElement {
  if (typeof document === 'undefined') return parse('<div></div>').firstChild as HTMLElement;
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

/** A container that holds this markup, as it would after a page load. */
export function containerWith(html: string): HTMLElement {
  const element = container();
  element.append(parse(html));
  return element;
}

/** The markup inside a node, with attributes sorted, since an update may change their order. */
export function inside(node: Node): string {
  const html = [...node.childNodes].map((child) => serialize(child)).join('');
  const sorted = (attributes: string) =>
    attributes
      .match(/ [^ ="]+(="[^"]*")?/g)!
      .toSorted()
      .join('');
  return html.replace(/(?<=<[\w-]+)( [^ <>="]+(="[^"]*")?)+(?=>)/g, sorted);
}

/** Renders to a string, in chunks and into the DOM; checks that all agree, and gives the string. */
export function renderAll(source: string | Template, model?: object): string {
  const template = typeof source === 'string' ? Template.from(source) : source;
  const html = template.render(model);
  expect([...template.generate(model)].join('')).toBe(html);
  const element = container();
  const view = template.mount(element, model);
  expect(inside(element)).toBe(inside(parse(html)));
  view.update();
  expect(inside(element)).toBe(inside(parse(html)));
  return html;
}

/** Fires a bubbling event in either DOM. */
export function fire(element: Element, type: string): void {
  const { Event } = element.ownerDocument.defaultView as unknown as typeof globalThis;
  element.dispatchEvent(new Event(type, { bubbles: true }));
}

export const withCode = (code: string) => expect.objectContaining({ code });

/** Takes `moveBefore` away for one test, from a browser that has it. */
export function withoutMoveBefore(): void {
  const descriptor = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
  if (!descriptor) return;
  delete Element.prototype.moveBefore;
  onTestFinished(() => void Object.defineProperty(Element.prototype, 'moveBefore', descriptor));
}
