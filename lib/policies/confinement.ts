// What the policies with style sheets share. Each has a `Holder` of its own, for the element around the content.
import { getAttribute } from '#platform';
import { createElement, createText, setAttribute } from '#sanitizer-host';
import { childrenOf, COMMENT, DOCUMENT, HTML_NS, isElement, SVG_NS, type Tag } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import { SCOPE_ATTR } from '../sanitizer/defaults.ts';
import type { Confinement, Pass, ConfinedTree } from '../sanitizer/policy.ts';
import { MARKS, writeRules } from './css/confine.ts';
import { parseComponents, trimmed } from './css/parse.ts';
import { SheetReader, type Rule } from './css/rules.ts';
import type { Translate } from './css/selectors.ts';
import { cleanDeclarations, cleanValue, type Styling } from './css/values.ts';
import { Variables } from './css/variables.ts';
import { checkLimit } from './limits.ts';
import { keyed, seal } from './names.ts';
import { checkReferences } from './references.ts';
import { FOREIGN_ATTRS, keepsForeign, MATHML_TAGS, SVG_TAGS } from './vocabulary.ts';

/** Puts the content of one tree into the element that confines it. */
export interface Holder {
  translate?: Translate;
  /** Gives the outermost element, once the content is clean; or nothing, where it needs none. */
  enclose(takesBlocks: boolean): Element | undefined;
  /** CSS that stands before the content's own sheets. */
  hints?(): string;
  /** The last word on the rules. */
  adapt?(rules: Rule[]): Rule[];
}

/** `container` is the node that holds the content: the root, or the body of a whole page. */
export type HolderFor = (pass: Pass, container: Node, parent: Tag, source: string) => Holder;

export function confinementWith(holderFor: HolderFor, more?: Partial<Confinement>): Confinement {
  return {
    attributes: FOREIGN_ATTRS,
    keeps: keepsForeign,
    begin(pass, root, parent, source) {
      const holder = holderFor(pass, bodyOf(root) ?? root, parent, source);
      // An earlier pass has left these, and this one makes them anew.
      for (const element of elementsIn(root)) {
        if (getAttribute(element, SCOPE_ATTR) !== null) element.removeAttribute(SCOPE_ATTR);
      }
      return scopeOf({ pass, variables: new Variables() }, root, holder);
    },
    ...more,
    tags: ['style', ...SVG_TAGS, ...MATHML_TAGS, ...(more?.tags ?? [])],
  };
}

export function elementsIn(root: Node): Element[] {
  const elements: Element[] = [];
  walkTree(root, (node) => void (isElement(node) && elements.push(node)));
  return elements;
}

/** Only `run` meets a whole page. */
function bodyOf(root: Node): Element | undefined {
  if (root.nodeType !== DOCUMENT && (root as Element).localName !== 'html') return undefined;
  const childNamed = (parent: Node, name: string): Element | undefined =>
    childrenOf(parent)
      .filter(isElement)
      .find(({ localName }) => localName === name);
  return childNamed(childNamed(root, 'html') ?? root, 'body');
}

function scopeOf(styling: Styling, root: Node, holder: Holder): ConfinedTree {
  const { idPrefix, hasOwnPrefix } = styling.pass.policy;
  const withKey = (id: string): string =>
    idPrefix + keyed(id.startsWith(idPrefix) ? id.slice(idPrefix.length) : id);
  return {
    prefixed: hasOwnPrefix ? undefined : withKey,
    becomesSpan: (element) => becomesSpan(styling.pass, element),
    cleanStyle: (css, info) => cleanDeclarations(styling, parseComponents(css), info).join('; ') || undefined,
    cleanPaint: (css, info, refuse) =>
      cleanValue(styling, info.attribute, trimmed(parseComponents(css)), info, refuse),
    finish(takesBlocks) {
      confine(styling, root, holder, holder.enclose(takesBlocks));
      styling.variables.check();
      seal(root);
      // The sheet is read once more, to be sure that a parser finds in it what was meant.
      styling.pass.unsettled = true;
    },
  };
}

/** To a browser, Word's `<o:p>` or a custom element is a span, and its style may hide its text. */
function becomesSpan({ policy: { tags, disallowed }, report }: Pass, element: Element): boolean {
  const { localName, namespaceURI } = element;
  if (!/[:-]/.test(localName) || namespaceURI !== HTML_NS || !getAttribute(element, 'style')) return false;
  if (disallowed !== 'unwrap' || tags.has(localName) || !tags.has('span')) return false;
  report('element', localName, 'not-allowed');
  return true;
}

/** Joins all sheets into one, which stands first in the outermost element and reaches nothing outside it. */
function confine(styling: Styling, root: Node, holder: Holder, outermost?: Element): void {
  const sheets = elementsIn(root).filter(({ localName }) => localName === 'style');
  for (const sheet of sheets) sheet.remove();
  if (!outermost) return;
  const reader = new SheetReader(styling, holder.translate);
  const rules = [
    ...reader.read(holder.hints?.() ?? ''),
    ...sheets.flatMap((sheet) => readSheet(styling.pass, reader, sheet)),
  ];
  const elements = elementsIn(root);
  checkLimit('matches', reader.selectorCount * elements.length);
  const copied = checkReferences(styling.pass, elements, rules);

  const drawing = outermost.namespaceURI === SVG_NS ? outermost : undefined;
  const css = writeRules(holder.adapt?.(rules) ?? rules, { drawing, hasCopies: copied.size > 0 });
  if (css || !drawing) setAttribute(outermost, SCOPE_ATTR, MARKS.outermost);
  if (!css) return;
  for (const element of copied) setAttribute(element, SCOPE_ATTR, MARKS.copied);
  const sheet = createElement(root, { localName: 'style', namespaceURI: outermost.namespaceURI });
  sheet.appendChild(createText(root, css));
  outermost.insertBefore(sheet, outermost.firstChild);
}

function readSheet({ report }: Pass, reader: SheetReader, sheet: Element): Rule[] {
  if (!/^(text\/css)?$/i.test(getAttribute(sheet, 'type') ?? '')) {
    report('element', 'style', 'not-allowed');
    return [];
  }
  for (const name of sheet.getAttributeNames()) {
    if (name !== 'type' && name !== 'media') report('attribute', name, 'not-allowed');
  }
  const css = childrenOf(sheet).map((node) =>
    node.nodeType === COMMENT || isElement(node) ? '' : (node as Text).data,
  );
  return reader.read(css.join(''), getAttribute(sheet, 'media') ?? '');
}
