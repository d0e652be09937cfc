import { COMMENT, INSTRUCTION } from '../../dom/tree.ts';
import { attributeNamed, hasName, isDeclaration, isHTML, namespaceOf } from '../names.ts';
import { isElementNode, isText, typeOf, type Walk } from '../nodes.ts';
import { inNamespace, writtenInHTML } from '../prefixes.ts';
import type { PathSource, Test } from '../program.ts';

export const anyNode: Test = () => true;
export const NODE_TYPES: Record<string, Test> = {
  node: anyNode,
  text: isText,
  comment: (node) => typeOf(node) === COMMENT,
  'processing-instruction': (node) => typeOf(node) === INSTRUCTION,
};

/** A name without a prefix matches in no namespace and, as in a browser, in that of HTML. */
export function nameTest(source: PathSource, at: number, axis: string, name: string): Test {
  const [localName, prefix] = name.split(':').reverse();
  const isKind = axis === 'attribute' || axis === 'namespace' ? anyNode : isElementNode;
  if (name === '*') return isKind;
  const isNamed = hasName(localName);
  const isInNamespace: Test = prefix
    ? inNamespace(source, at, prefix)
    : (node) => isHTML(node) || !namespaceOf(node);
  const test: Test = (node, run) => isKind(node, run) && isNamed(node) && isInNamespace(node, run);
  if (!prefix) return test;
  const isWrittenSo = writtenInHTML(prefix, localName);
  return (node, run) => test(node, run) || isWrittenSo(node, run);
}

/** The part of the attribute axis that has this name, which a DOM finds without listing the rest. */
export function namedAttribute(name: string): Walk {
  const find = attributeNamed(name);
  return (node, visit) => {
    const found = find(node);
    return found && !isDeclaration(found) && visit(found);
  };
}
