// The keys by which templates and a `Translator` work together, without either importing the other.

/** A filter's or a template's method that makes a template which changes with the language. */
export const VARY: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.vary');
/** A translator's object that stays the same for as long as its translations do. */
export const EDITION: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.edition');
/** A `MarkupTemplate`'s method that gives the tree in which a translator finds its messages. */
export const MESSAGE_TREE: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.messages');
