// Finds the messages of a tree. Translation and extraction both go through here, and so cannot disagree.
import { attributesOf, getAttribute, setAttribute } from '#platform';
import { TemplateError } from '../../dom/errors.ts';
import { guardAttribute, holdsCode } from '../../dom/guards.ts';
import { isVoid } from '../../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../../dom/limits.ts';
import { childrenOf, isElement, TEXT } from '../../dom/tree.ts';
import { places } from '../../stream/walk.ts';
import { isMockUp, marker, translateFlag, valueName } from './markers.ts';
import { readSentence, rewriteSentence } from './sentence.ts';

/** Which parts of a page a `Translator` translates. */
export interface TranslatorOptions {
  /** The attributes to translate, in place of `Translator.ATTRIBUTES`. */
  attributes?: Iterable<string>;
  /** Elements to leave alone, beside `script` and `style`. */
  ignoreTags?: Iterable<string>;
  /** With `false`, only what is marked with `i18n:msg` or `i18n:choose` is a message. */
  extractText?: boolean;
  /** With `false`, a message keeps the line breaks and indents inside it, as in Genshi's catalogs. */
  collapseWhitespace?: boolean;
}

/** What an element passes on to all that is in it. */
export interface Inherited {
  context?: string;
  comment?: string;
  domain?: string;
  off?: boolean;
  preformatted?: boolean;
}

/** One message in its place. */
export interface Unit {
  id: string;
  /** The source, with all its white space. */
  text: string;
  scope: Inherited;
  node: Node;
  /** Shows another text. Returns `false` if that does not fit the markup. */
  show(text: string): unknown;
  /** The two forms of an `i18n:choose`, which is then `node`. */
  forms?: Unit[];
}

export const ATTRIBUTES: readonly string[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ 'abbr alt aria-description aria-label aria-placeholder aria-roledescription aria-valuetext label placeholder prompt standby summary title'.split(
    ' ',
  ),
);

/** The messages in a tree, in document order. Finding them changes nothing. */
export function unitsOf(root: Node, options: TranslatorOptions, outer: Inherited = {}): Unit[] {
  const attributes = new Set(options.attributes ?? ATTRIBUTES);
  const ignored = new Set(options.ignoreTags);
  const units: Unit[] = [];
  const isIgnored = (element: Element): boolean => holdsCode(element) || ignored.has(element.localName);
  const isOpaque = (element: Element): boolean =>
    isIgnored(element) ||
    isVoid(element) ||
    /^(select|textarea|svg|math)$/.test(element.localName) ||
    translateFlag(element) === false ||
    (marker(element, 'msg') ?? marker(element, 'choose')) !== null;

  function unit(text: string, scope: Inherited, node: Node, show: Unit['show']): Unit {
    const keeps = scope.preformatted || options.collapseWhitespace === false;
    return { id: (keeps ? text : text.replace(/[\t\n\f\r ]+/g, ' ')).trim(), text, scope, node, show };
  }

  function addText(text: string, scope: Inherited, node: Node, show: Unit['show']): void {
    if (!scope.off && options.extractText !== false && /\p{L}/u.test(text))
      units.push(unit(text, scope, node, show));
  }

  function sentenceUnit(element: Element, scope: Inherited): Unit {
    const sentence = readSentence(element, isOpaque);
    return unit(sentence.text, scope, element, (text) => rewriteSentence(sentence, text));
  }

  /** `inSentence`: the text here is a part of a message that is listed already. */
  function visit(node: Node, scope: Inherited, inSentence: boolean, depth: number): void {
    let forms: (Node | undefined)[] = [];
    const children = childrenOf(node).filter((child) => !isMockUp(child));
    if (isElement(node)) {
      if (isIgnored(node) || (inSentence && valueName(node))) return;
      checkDepth(depth, 2 * MAX_DEPTH);
      scope = scopeIn(node, scope);
      for (const [name, value] of attributesOf(node)) {
        if (attributes.has(name) || (!options.attributes && isLabel(node, name)))
          addText(value, scope, node, (text) => setAttribute(node, name, guardAttribute(node, name, text)!));
      }
      inSentence &&= !isOpaque(node);
      if (marker(node, 'choose') !== null) {
        forms = ['singular', 'plural'].map(
          (name) =>
            children.find((child) => isElement(child) && marker(child, name) !== null) ?? lacks(node, name),
        );
        const both = forms.map((form) => sentenceUnit(form as Element, scope));
        units.push({ ...both[0], node, forms: both });
      } else if (marker(node, 'msg') !== null && !scope.off) {
        const message = sentenceUnit(node, scope);
        if (message.id) units.push(message);
        inSentence = true;
      }
    }
    for (let index = 0; index < children.length;) {
      const child = children[index];
      const texts: Text[] = [];
      // A stream or a script may leave one text in several nodes.
      while (children[index]?.nodeType === TEXT) texts.push(children[index++] as Text);
      if (!texts.length) visit(children[index++], scope, inSentence || forms.includes(child), depth + 1);
      else if (!inSentence) {
        addText(texts.map(({ data }) => data).join(''), scope, child, (text) => {
          for (const each of texts) each.data = each === child ? text : '';
        });
      }
    }
  }

  visit(root, outer, false, 0);
  return units;
}

function scopeIn(element: Element, outer: Inherited): Inherited {
  return {
    context: (marker(element, 'context') ?? marker(element, 'ctxt') ?? outer.context) || undefined,
    comment: marker(element, 'comment') ?? outer.comment,
    domain: marker(element, 'domain') ?? outer.domain,
    off: !(translateFlag(element) ?? !outer.off),
    preformatted: outer.preformatted || /^(pre|textarea)$/.test(element.localName),
  };
}

/** A button's label, unless a form submits it, and a page's description. */
function isLabel(element: Element, attribute: string): boolean {
  const kind = [element.localName, attribute, getAttribute(element, 'type'), getAttribute(element, 'name')];
  return /^(input,value,(submit,$|reset|button)|meta,content,,description$)/i.test(kind.join());
}

function lacks(element: Element, name: string): never {
  const message = `The i18n:choose of <${element.localName}> needs a child with i18n:${name}.`;
  throw new TemplateError('invalid-plural', message, places.get(element)?.[0]);
}
