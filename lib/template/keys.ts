// The keys by which templates work with the Translator, the hot update and components, without importing them.

/** Under this, a filter or a template has the `Variation` that makes what is built from it change with it. */
export const VARY: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.vary');
/** A translator's object that stays the same for as long as its translations do. */
export const EDITION: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.edition');
/** A `MarkupTemplate`'s method that gives the tree in which a translator finds its messages. */
export const MESSAGE_TREE: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.messages');
/** Under this, a node has its shape, for functions that need its tag or its position. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.shape');
/** A component's method that gives the run for one of its places. Templates have none. */
export const ENTER: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.enter');
/** On a component whose module has been edited: the one that has taken its place. */
export const LATEST: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.latest');
/** Under this, the class `Template` has its `Workshop`. */
export const WORKSHOP: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.workshop');

const PART_NAME: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.part');

/** Gives an element that stands in a sentence the name that tells it apart in every language. */
export function namePart(element: Node, name: string): void {
  Object.assign(element, { [PART_NAME]: name });
}

export const partName = (node: Node): string | undefined => (node as { [PART_NAME]?: string })[PART_NAME];
