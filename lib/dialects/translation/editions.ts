// A markup template has one edition for each language, made from its parsed nodes when it is first needed.
import { boundedCache } from '../../dom/cache.ts';
import { EDITION } from '../../template/keys.ts';
import type { Render, Translator, Unit } from '../engine/types.ts';
import { attempt } from '../source.ts';
import type { TemplateNode } from '../tree.ts';
import { pluralOf, type ElementNode, type MessagePlace } from './markers.ts';
import { Mirror, type MirrorOptions } from './mirror.ts';

/** The numbers for which one plural keeps its nodes. */
const MAX_NUMBERS = 1000;

const editions = /* @__PURE__ */ new WeakMap<Unit, WeakMap<Translator, WeakMap<object, Unit>>>();

export const isTranslator = (filter: unknown): filter is Translator => EDITION in Object(filter);

/** The template in the language of this render. */
export function editionOf(unit: Unit, { translators }: Render): Unit {
  if (unit.dialect !== 'markup' || !(translators.length || unit.translators.length)) return unit;
  return [...new Set([...unit.translators, ...translators])].reduce(translatedBy, unit);
}

function translatedBy(unit: Unit, translator: Translator): Unit {
  const byTranslator = kept(editions, unit, () => new WeakMap());
  const byLanguage = kept(byTranslator, translator, () => new WeakMap());
  return kept(byLanguage, translator[EDITION], () => ({ ...unit, nodes: translate(unit.nodes, translator) }));
}

function kept<Key extends object, Value>(map: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

function translate(
  nodes: TemplateNode[],
  translator: Translator,
  options: MirrorOptions = {},
): TemplateNode[] {
  if (!nodes.length) return nodes;
  const [first] = nodes;
  const replace = (node: ElementNode, place: MessagePlace): TemplateNode | undefined =>
    options.n !== undefined && node === first ? undefined : pluralNode(node, place, translator);
  return attempt(first.pos, () => {
    const mirror = new Mirror(nodes, { ...options, replace });
    translator.run(mirror.root);
    return mirror.read(first.pos);
  });
}

function pluralNode(
  node: ElementNode,
  place: MessagePlace,
  translator: Translator,
): TemplateNode | undefined {
  const count = pluralOf(node)?.count;
  if (!count) return undefined;
  const byLanguage = new WeakMap<object, ReturnType<typeof boundedCache<TemplateNode[]>>>();
  function nodesFor(n: number): TemplateNode[] {
    // A stream may be read on after the language has changed.
    const known = kept(byLanguage, translator[EDITION], () => boundedCache<TemplateNode[]>(MAX_NUMBERS));
    return known(String(n), () => translate([node], translator, { place, n }));
  }
  return { kind: 'plural', count, nodesFor, children: [node], pos: node.pos };
}
