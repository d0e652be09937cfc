import { getAttribute, parseFragment, setAttribute } from '#platform';
import { TemplateError, type Position } from '../dom/errors.ts';
import { escapeText } from '../dom/escape.ts';
import { attributeName } from '../dom/guards.ts';
import { childrenOf, isElement, isNode, SVG_NS, type Tag } from '../dom/tree.ts';
import { runsScript } from '../dom/url.ts';
import { SHAPE } from '../template/keys.ts';
import type { Shape } from '../template/shape.ts';
import type { NodeMembers } from '../template/types.ts';
import { scriptKind, setScriptText } from './elements.ts';
import { checkOptions, replaceAt, type Holders, type ReplaceOptions } from './replace.ts';

/** A template's node, or a DOM element. */
export type Fillable = Pick<NodeMembers<unknown>, 'raw' | 'getAttribute'> | Element;

/** The options of `fill` and `fillAttr`. */
export type FillOptions = Omit<ReplaceOptions, 'inlined'>;

/** Either kind of node, behind one set of members. */
interface Target {
  tag: Tag;
  position?: Position;
  getText(): string;
  setText(text: string): void;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
}

/** Fills the placeholders in a `<script>` of JavaScript or JSON. */
export function fill(node: Fillable, holders: Holders, options?: FillOptions): void {
  const target = targetOf(node);
  const { tag, position } = target;
  checkOptions(options, position);
  if (tag.localName !== 'script') {
    const message = `fill() needs a <script>, not <${tag.localName}>. For an attribute, use fillAttr().`;
    throw new TemplateError('invalid-argument', message, position);
  }
  const type = target.getAttribute('type');
  const kind = scriptKind(type);
  const json = options?.json ?? kind === 'json';
  if (kind === 'other' && options?.json === undefined) {
    const message = `Cannot tell how to escape for type="${type}". Pass { json: true } for JSON or { json: false } for JavaScript.`;
    throw new TemplateError('unknown-script-type', message, position);
  }
  target.setText(replaceAt(position, target.getText(), holders, { ...options, json, inlined: true }));
}

/** Fills the placeholders in an attribute that holds JavaScript, such as `onclick`. */
export function fillAttr(node: Fillable, attribute: string, holders: Holders, options?: FillOptions): void {
  const target = targetOf(node);
  const { tag, position } = target;
  checkOptions(options, position);
  if (typeof attribute !== 'string') {
    const message =
      "fillAttr() takes the attribute's name before the values, like fillAttr(node, 'onclick', { id }).";
    throw new TemplateError('invalid-attribute', message, position);
  }
  const name = attributeName(tag, attribute);
  const script = target.getAttribute(name);
  if (script === null) {
    throw new TemplateError('invalid-attribute', `<${tag.localName}> has no "${name}" to fill.`, position);
  }
  const filled = replaceAt(position, script, holders, { ...options, inlined: true });
  // These have escapes of their own: in a `javascript:` URL, `%27` would end a string.
  const lowerName = name.toLowerCase();
  const holdsUrl = [filled, 'javascript:'].some((value) =>
    runsScript(tag.localName, lowerName, value, target),
  );
  if (holdsUrl || lowerName === 'srcdoc' || lowerName === 'style') {
    const message = `"${name}" does not hold plain JavaScript. Use setAttribute(), or move the code to an on* attribute.`;
    throw new TemplateError('unsafe-attribute', message, position);
  }
  target.setAttribute(name, filled);
}

function targetOf(node: Fillable): Target {
  // A template's node takes any unknown name for a child's, so only a symbol is safe to ask for.
  const shape = (node as { [SHAPE]?: Shape } | null)?.[SHAPE];
  if (shape) return templateTarget(node as Exclude<Fillable, Element>, shape);
  if (!isNode(node) || !isElement(node)) {
    throw new TemplateError(
      'invalid-argument',
      'Expected a template node or an element. For text, use replace().',
    );
  }
  return {
    tag: node,
    getText: () => node.textContent,
    setText: (text) => setScriptText(node, text),
    getAttribute: (name) => getAttribute(node, name),
    setAttribute: (name, value) => setAttribute(node, name, value),
  };
}

function templateTarget(node: Exclude<Fillable, Element>, { tag, blueprint: { position } }: Shape): Target {
  // In SVG, a script's content is markup like any other.
  const isMarkup = tag.namespaceURI === SVG_NS;
  return {
    tag,
    position,
    getText() {
      const { content } = node.raw;
      if (content === null) {
        throw new TemplateError('invalid-argument', 'A script to fill cannot hold other nodes.', position);
      }
      if (!isMarkup) return content;
      const texts = childrenOf(parseFragment(content, tag)).filter((child) => child.nodeName !== '#comment');
      return texts.map((child) => child.textContent).join('');
    },
    setText: (text) => void (node.raw.content = isMarkup ? escapeText(text) : text),
    getAttribute: (name) => node.getAttribute(name),
    setAttribute: (name, value) => node.raw.setAttribute(name, value),
  };
}
