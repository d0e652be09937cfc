import { importNode } from '#platform';
import { toPieces, writePieces, type Content } from '../../dom/content.ts';
import { TemplateError } from '../../dom/errors.ts';
import { holdsCode } from '../../dom/guards.ts';
import { isClean, Markup, TO_HTML, type Around } from '../../dom/markup.ts';
import { childrenOf, isElement } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { writeNode } from '../../dom/write.ts';
import { SHAPE } from '../../template/keys.ts';
import type { Shape } from '../../template/shape.ts';
import type { TemplateNode } from '../../template/types.ts';
import { CleanValues } from '../clean-values.ts';
import { fillPlaceholders } from '../placeholders.ts';
import { sourceForm } from '../plural-forms.ts';
import { isAnnotated, isMockUp, stripMarkers, valueName } from './markers.ts';
import { lookUp, openPlurals, showPlural, translate, type OpenPlural } from './translate.ts';
import { unitsOf } from './units.ts';

/** The markup of each form that was needed: texts and tags by turns. */
const written = /* @__PURE__ */ new WeakMap<OpenPlural, Map<string, string[]>>();

/** Shows the form of a node's `i18n:choose` that fits `n`. `n` is also the value of `count` and `num`. */
export function pluralize(node: TemplateNode<object>, n: number, values: Record<string, Content> = {}): void {
  const shape = (node as { [SHAPE]?: Shape })?.[SHAPE];
  if (!shape)
    throw new TemplateError('invalid-argument', "pluralize needs a model method's node, and then a number.");
  const plural = openPlurals.get(shape.body.find((part) => openPlurals.has(part))!);
  if (!plural) fail(shape, 'has no i18n:choose, or its template has no Translator');

  const forms = written.get(plural) ?? new Map<string, string[]>();
  const key = `${sourceForm(n)}${lookUp(plural.catalog, plural.unit, n) ?? ''}`;
  if (!forms.has(key)) written.set(plural, forms.set(key, writeForm(shape, plural, n).split(/(<[^>]*>)/)));

  const clean = new CleanValues();
  const write = (value: Content): string =>
    writePieces(toPieces(value).map((piece) => (isClean(piece) ? clean.hold(piece) : piece)));
  // Only text and numbers can take a width or a precision.
  const markup = new Map(
    Object.entries(values).flatMap(([name, value]) =>
      /string|number/.test(typeof value) ? [] : [[name, write(value)]],
    ),
  );
  const shown = { ...values, ...Object.fromEntries(markup) };
  const source = plural.unit.forms!.map(({ text }) => text).join('');
  const fill = (text: string): string =>
    fillPlaceholders(text, shown, n, source, (value, name) => markup.get(name) ?? write(value));
  const pieces = forms.get(key)!.map((piece, index) => (index % 2 ? piece : fill(piece)));
  const html = pieces.join('').trim();
  node.content = clean.isEmpty
    ? new Markup(html)
    : { [TO_HTML]: (around?: Around) => clean.place(html, around) };
}

function writeForm(shape: Shape, { source, unit, catalog, options }: OpenPlural, n: number): string {
  const element = importNode(source.ownerDocument, source, true);
  spellValues(shape, element);
  const units = unitsOf(element, options, unit.scope);
  const others = units.filter(({ node }) => node !== element);
  showPlural(
    catalog,
    units.find(({ forms }) => forms)!,
    n,
  );
  translate(others, catalog, options);
  stripMarkers(element);
  return childrenOf(element)
    .map((child) => writeNode(child))
    .join('');
}

/** Writes each value as the text that stands for it, which a translation may then repeat or leave out. */
function spellValues(shape: Shape, parent: Node): void {
  walkTree(parent, (node) => {
    if (!isElement(node)) return false;
    const name = valueName(node);
    if (isMockUp(node)) node.remove();
    else if (name) node.replaceWith(node.ownerDocument.createTextNode(`%(${name})s`));
    else if (holdsCode(node)) fail(shape, `cannot have <${node.localName}> in its plural`);
    else if (isAnnotated(node))
      fail(shape, 'has an annotated element in its plural. Make it a value: <tdi tdi="name">');
    else return true;
    return false;
  });
}

function fail({ name, blueprint }: Shape, problem: string): never {
  throw new TemplateError('invalid-plural', `"${name}" ${problem}.`, blueprint.position);
}
