import { getAttribute } from '#platform';
import { MAX_DEPTH } from '../dom/limits.ts';
import { checkTree } from '../dom/tree-limits.ts';
import { contentOf, isElement } from '../dom/tree.ts';
import { trustedPolicy } from '../dom/trusted-types.ts';

/** What a `<script>` holds. */
export type ScriptKind = 'classic' | 'module' | 'json' | 'other';

const CLASSIC =
  /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))?$/;
const JSON_TYPE = /^(importmap|speculationrules|[\w.-]+\/([\w.+-]+\+)?json)$/;

/** The kind of script that a `type`, or the older `language`, stands for. */
export function scriptKind(type: string | null, language?: string | null): ScriptKind {
  const spelt = type ?? (language ? `text/${language}` : '');
  const essence = spelt.split(';')[0].trim().toLowerCase();
  if (essence === 'module') return 'module';
  return CLASSIC.test(essence) ? 'classic' : JSON_TYPE.test(essence) ? 'json' : 'other';
}

export function setScriptText(script: Element, text: string): void {
  if (text !== script.textContent) script.textContent = trustedPolicy().createScript(text);
}

/** The scripts that hold their own text, in a tree, in its `<template>`s, or as its root. */
export function inlineScripts(root: Node): Element[] {
  const elements = checkTree(contentOf(root), { depth: 2 * MAX_DEPTH, nodes: Infinity });
  return (isElement(root) ? [root, ...elements] : elements).filter(
    (element) =>
      element.localName === 'script' &&
      !element.firstElementChild &&
      ['src', 'href', 'xlink:href'].every((name) => getAttribute(element, name) === null),
  );
}
