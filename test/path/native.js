// These functions use nothing outside themselves, so that a test can send them to a browser as text.

/** What the browser's own XPath gives. */
export function nativeXPath(node, path, namespaces) {
  const run = (type) => node.ownerDocument.evaluate(path, node, (prefix) => namespaces[prefix], type);
  const result = run(XPathResult.ANY_TYPE);
  const simple = ['numberValue', 'stringValue', 'booleanValue'][result.resultType - 1];
  if (simple) return result[simple];
  const nodes = run(XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
  return Array.from({ length: nodes.snapshotLength }, (_, index) => nodes.snapshotItem(index));
}

/** A value with each node replaced by its place in the tree. */
export function describeValue(value) {
  function placeOf(node) {
    if (node.nodeType === 2) return `${placeOf(node.ownerElement)}/@${node.name}`;
    return node.parentNode
      ? `${placeOf(node.parentNode)}/${[...node.parentNode.childNodes].indexOf(node)}`
      : '';
  }
  return Array.isArray(value) ? value.map(placeOf) : `${typeof value} ${value}`;
}
