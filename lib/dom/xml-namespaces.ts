// Keeps the prefixes of XML output declared: https://www.w3.org/TR/xml-names/
import type { PrefixedTag } from './html-syntax.ts';
import { valueIn, XLINK_NS, type Attribute } from './tree.ts';

const XML_NS = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NS = 'http://www.w3.org/2000/xmlns/';

/** The declarations in force, by the name of their attribute. */
export type Declarations = Record<string, string | undefined>;

const isDeclaration = (name: string): boolean => name === 'xmlns' || name.startsWith('xmlns:');

/** The prefixes `xml` and `xmlns` and their namespaces are reserved, and only the default one can be empty. */
export function isLegalDeclaration(name: string, namespace: string): boolean {
  if (name === 'xmlns:xml') return namespace === XML_NS;
  const isReserved = name === 'xmlns:xmlns' || namespace === XML_NS || namespace === XMLNS_NS;
  return !isReserved && (name === 'xmlns' || namespace !== '');
}

/** HTML has names like `o:p` and `v-on:click` with no namespace, where XML must have one. */
const namespaceFor = (prefix: string): string =>
  prefix === 'xlink' ? XLINK_NS : `urn:x-prefix:${encodeURIComponent(prefix)}`;

/**
 * An element's attributes, after the declarations that it needs and lacks, and the scope inside it. `name` is the one
 * that will be written, and `inherited` the namespace that it would have without a declaration.
 */
export function declaring(
  name: string,
  tag: PrefixedTag,
  given: readonly Attribute[],
  outer: Declarations,
  inherited: string,
): { attributes: Attribute[]; scope: Declarations } {
  let scope = outer;
  const added: Attribute[] = [];
  const kept = given.filter(([key, value]) => !isDeclaration(key) || isLegalDeclaration(key, value));

  function bind(key: string, namespace: string): void {
    if (scope === outer) scope = Object.create(outer);
    scope[key] = namespace;
  }

  function add(key: string, namespace: string): void {
    if (!isLegalDeclaration(key, namespace)) return;
    bind(key, namespace);
    added.push([key, namespace]);
  }

  /** The namespace of a name with a prefix, which is declared now if it was not. */
  function resolve(qualified: string, own?: string | null): string {
    const prefix = qualified.split(':')[0];
    if (prefix === 'xml') return XML_NS;
    const key = `xmlns:${prefix}`;
    if (!scope[key]) add(key, own && isLegalDeclaration(key, own) ? own : namespaceFor(prefix));
    return scope[key]!;
  }

  for (const [key, value] of kept) if (isDeclaration(key)) bind(key, value);
  if (name.includes(':')) resolve(name, tag.prefix && tag.namespaceURI);
  else if (tag.namespaceURI && tag.namespaceURI !== inherited && valueIn(kept, 'xmlns') === undefined)
    add('xmlns', tag.namespaceURI);

  // Two prefixes may stand for one namespace, and XML takes each attribute only once.
  let seen: Set<string> | undefined;
  const distinct = kept.filter(([key]) => {
    if (!key.includes(':') || isDeclaration(key)) return true;
    const expanded = `${key.split(':')[1]} ${resolve(key)}`;
    return !seen?.has(expanded) && (seen ??= new Set()).add(expanded);
  });
  return { attributes: added.length ? [...added, ...distinct] : distinct, scope };
}
