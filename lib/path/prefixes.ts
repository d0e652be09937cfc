// What a prefix in a path stands for: what the options say, or else what the document says.
import { suggest } from '../dom/suggest.ts';
import { declared, isDeclaration, isHTML, namespaceOf, prefixOf, qualifiedName, XML_NS } from './names.ts';
import { attributeNodes, isElementNode, rootOf, subtree } from './nodes.ts';
import { cached, fail, tableOf, type PathSource, type Evaluation, type Test } from './program.ts';

/** The prefixes that each tree is known to have, so that a path for each of its items does not search it again. */
const knownPrefixes = /* @__PURE__ */ new WeakMap<Node, Set<string>>();

const isBound = ({ options }: Evaluation, prefix: string): boolean =>
  Object.hasOwn(options.namespaces ?? {}, prefix);

/** Tests for the namespace of a prefix. The prefix `''` stands for none. */
export function inNamespace(source: PathSource, at: number, prefix: string): Test {
  if (!prefix || prefix === 'xml') return (node) => namespaceOf(node) === (prefix && XML_NS);
  source.needs.push(['namespaces', prefix, at]);
  return (node, run) => {
    if (isBound(run, prefix)) return namespaceOf(node) === run.options.namespaces![prefix];
    const atStart = cached(tableOf<string | undefined, string>(run, inNamespace), prefix, () =>
      run.context.length === 1 ? declared(run.context[0], prefix) : undefined,
    );
    const uri = atStart ?? declared(node, prefix);
    return uri ? namespaceOf(node) === uri : prefixOf(qualifiedName(node)) === prefix;
  };
}

/** Tests for a name as HTML has it, where the colon of `<o:p>` is a letter like any other. */
export function writtenInHTML(prefix: string, localName: string): Test {
  const name = `${prefix}:${localName}`.toLowerCase();
  return (node, run) => isHTML(node) && qualifiedName(node) === name && !isBound(run, prefix);
}

/** Throws for a prefix that neither the options nor the tree has, which is likely a slip. */
export function checkPrefix(source: PathSource, at: number, prefix: string, run: Evaluation): void {
  if (isBound(run, prefix)) return;
  const root = rootOf(run.given);
  const known = knownPrefixes.get(root) ?? new Set();
  knownPrefixes.set(root, known);
  function note(node: Node): boolean {
    if (isElementNode(node)) known.add(prefixOf(qualifiedName(node)));
    for (const attribute of attributeNodes(node))
      known.add(isDeclaration(attribute) ? qualifiedName(attribute) : prefixOf(attribute.name));
    return known.has(prefix);
  }
  if (known.has(prefix) || subtree(root, note)) return;
  const names = [...Object.keys(run.options.namespaces ?? {}), ...known].filter(Boolean);
  const message = `There is no namespace "${prefix}", in the document or in the option namespaces.${suggest(prefix, names)}`;
  fail(source, at, message, 'unknown-namespace');
}
