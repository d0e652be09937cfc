type Tagged = Node & { [Symbol.toStringTag]?: string };

export const isNativeForm = (node: Node): boolean =>
  (node as Tagged)[Symbol.toStringTag] === 'HTMLFormElement';

/** A node to read members from. On a browser's forms and documents, `<input name="firstChild">` would hide one. */
export function unshadowed<T extends Node>(node: T): T {
  const kind = (node as Tagged)[Symbol.toStringTag];
  return kind === 'HTMLFormElement' || kind === 'HTMLDocument' ? throughPrototype(node) : node;
}

/** Even a look at the node's own members would do harm: once a name is read, it stays after its control is gone. */
function throughPrototype<T extends Node>(node: T): T {
  return new Proxy({} as T, {
    get(_, key) {
      // Without its tag, the proxy is not wrapped again.
      const value = key !== Symbol.toStringTag && Reflect.get(Object.getPrototypeOf(node), key, node);
      return typeof value === 'function' ? value.bind(node) : value;
    },
  });
}

export const templateContent = (template: HTMLTemplateElement): (Node & ParentNode) | undefined =>
  template.content;

export const documentChildren = (document: Document): ChildNode[] => [...document.childNodes];
