// With scripting off, a parser ends the head at an `<img>` in a `<noscript>`. Most visitors' browsers read on, and so
// must this: a tracking pixel would otherwise move itself, the title and all later links into the body.
import { scanTags } from './scan-tags.ts';

/** The tags that do not end a head. */
// prettier-ignore
const IN_HEAD = [
  '!doctype', 'html', 'head', 'base', 'basefont', 'bgsound', 'link', 'meta', 'title', 'style', 'script', 'noframes',
  'noscript', 'template',
];

/**
 * Parses a source that has a head. Each `<noscript>` in it is read as a `<template>`, which may hold anything, and
 * whose name is as long, so that positions hold. `replaced` gives each new `<noscript>` its template's attributes.
 */
export function keepingHead<Tree extends ParentNode>(
  html: string,
  parse: (html: string) => Tree,
  replaced: (template: Element, noscript: Element) => void,
): Tree {
  /** For each outermost template in the new source, whether it stands for a `<noscript>`. */
  const standIns: boolean[] = [];
  const open: { name: string; start: number }[] = [];
  let source = '';
  let copied = 0;
  for (const { start, isEnd, name } of /<noscript/i.test(html) ? scanTags(html) : []) {
    const outer = open[0];
    if (!outer && (!IN_HEAD.includes(name) || (isEnd && /^(head|html)$/.test(name)))) break;
    if (name !== 'template' && (name !== 'noscript' || (outer && !isEnd))) continue;
    if (!isEnd) open.push({ name, start });
    else if (open.at(-1)?.name === name) {
      open.pop();
      if (open.length) continue;
      standIns.push(name === 'noscript');
      const inside = html.slice(outer.start + '<noscript'.length, start);
      source += `${html.slice(copied, outer.start)}<template${inside}</template`;
      copied = start + '</noscript'.length;
    } else if (name === 'template') break;
  }

  const tree = parse(source + html.slice(copied));
  if (!copied) return tree;
  // A page's own elements may hide the members of its document.
  const templates: NodeListOf<HTMLTemplateElement> = Object.getPrototypeOf(tree).querySelectorAll.call(
    tree,
    'template',
  );
  templates.forEach((template, index) => {
    if (!standIns[index]) return;
    const noscript = template.ownerDocument.createElement('noscript');
    noscript.append(template.content);
    template.replaceWith(noscript);
    replaced(template, noscript);
  });
  return tree;
}
