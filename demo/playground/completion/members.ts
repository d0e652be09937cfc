import type { TemplateNode } from 'treeloom';

/** What each member of a node takes, and what it does. The type makes the compiler ask for any that is missing. */
export const MEMBERS: Record<keyof TemplateNode<{}> & string, [parameters: string, meaning: string]> = {
  content: ['', 'What the element holds. A string is always text.'],
  on: ['(type, handler)', 'Handles an event.'],
  repeat: ['(callback, items)', 'Shows one copy of this node for each item.'],
  include: ['(template, model)', 'Makes a template or a component the content.'],
  remove: ['()', 'Leaves this node out.'],
  setAttribute: ['(name, value)', 'Sets an attribute. False, null and undefined remove it.'],
  toggleClass: ['(name, force)', 'Adds or removes a class.'],
  setProperty: ['(name, value)', 'Sets a property of the element.'],
  getAttribute: ['(name)', 'Gives the value of an attribute.'],
  hasAttribute: ['(name)', 'Tells whether the node has an attribute.'],
  removeAttribute: ['(name)', 'Removes an attribute.'],
  child: ['(name)', 'Gives the child of this name.'],
  ref: ['(callback)', 'Calls back with the element, once it is in the page.'],
  ctx: ['', 'The index and the item of the row that this node is in.'],
  hiddenElement: ['', 'Whether the tags are left out, and the content alone is shown.'],
  closedElement: ['', 'Whether the element is void or was written self-closed.'],
  iterate: ['(items)', 'Yields a row with each item, for a loop.'],
  memo: ['(...values)', 'Keeps the node as it is while these values stay the same.'],
  copy: ['()', 'Gives a copy of this node.'],
  replace: ['(callback, other)', 'Turns this node into a copy of another.'],
  render: ['(options)', 'Gives this node as a string.'],
  raw: ['', 'Sets markup and attributes that you trust, without the guards.'],
};
