// A template with a Translator has one edition for each language, built when it is first needed.
import { EDITION } from '../../template/keys.ts';
import { reshaper } from '../../template/live/reshape.ts';
import { ROOT, type Shape } from '../../template/shape.ts';
import type { Variation } from '../../template/template.ts';

interface Editions {
  root?: Shape;
  next?: WeakMap<object, Editions>;
}

/** While a template loads, it is checked in its source language, since it may be too early to ask for a locale. */
export let loading = false;

export const byLanguage: Variation = { follow, reshaper };

/** Follows the translators among the filters or templates that a template is made from. */
function follow(sources: object[], build: () => Shape): () => Shape {
  const all: Editions = {};

  function current(): Shape {
    let edition = all;
    for (const source of sources as Record<symbol, object | undefined>[]) {
      const key = source[EDITION] ?? source[ROOT] ?? source;
      const next = (edition.next ??= new WeakMap());
      if (!next.has(key)) next.set(key, {});
      edition = next.get(key)!;
    }
    return (edition.root ??= build());
  }

  const wasLoading = loading;
  try {
    loading = true;
    current();
  } finally {
    loading = wasLoading;
  }
  return current;
}
