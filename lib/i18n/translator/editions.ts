// A template with a Translator has one edition for each language, built when it is first needed.
import { ROOT, type Shape } from '../../template/shape.ts';
import type { Template } from '../../template/template.ts';
import { EDITION, VARY } from '../../template/translation-keys.ts';
import { takeOver } from './take-over.ts';

interface Editions {
  root?: Shape;
  next?: WeakMap<object, Editions>;
}

/** While a template loads, it is checked in its source language, since it may be too early to ask for a locale. */
export let loading = false;

/** A template that follows the translators among the filters or templates that it is made from. */
export function vary(sources: object[], build: () => Template): Template {
  const all: Editions = {};
  let template: Template | undefined;

  function get(): Shape {
    let edition = all;
    for (const source of sources as Record<symbol, object | undefined>[]) {
      const key = source[EDITION] ?? source[ROOT] ?? source;
      const next = (edition.next ??= new WeakMap());
      if (!next.has(key)) next.set(key, {});
      edition = next.get(key)!;
    }
    if (!edition.root) {
      const built = build();
      template ??= built;
      edition.root = built[ROOT];
      edition.root.takeOver = takeOver;
    }
    return edition.root;
  }

  const wasLoading = loading;
  try {
    loading = true;
    get();
  } finally {
    loading = wasLoading;
  }
  return Object.defineProperties(template!, { [ROOT]: { get }, [VARY]: { value: vary } });
}
