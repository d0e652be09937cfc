import { importNode, inertDocument } from '#platform';
import { decode, type Source } from '../dom/decode.ts';
import { childrenOf, DOCUMENT, isElement, isNode, type TreeFilter } from '../dom/tree.ts';
import { writeNode } from '../dom/write.ts';
import { readRoot, type Blueprint } from './blueprint.ts';
import { refuseArgument } from './arguments.ts';
import { mountIn, type ViewOptions } from './live/view.ts';
import { load } from './load.ts';
import { findShape, outline } from './outline.ts';
import { overlay } from './overlay.ts';
import { prerender } from './prerender.ts';
import { Run } from './run.ts';
import { ROOT, Shape } from './shape.ts';
import { State } from './state.ts';
import { VARY } from './translation-keys.ts';
import type { Model, View } from './types.ts';
import { generate, write } from './write.ts';

/** How `Template.from` reads a source. */
export interface TemplateOptions {
  /** The file name that errors give. */
  name?: string;
  /** Tree filters, which run once, before the annotations are read. */
  filters?: Iterable<TreeFilter>;
  /** The name of the element whose content the source is, such as `svg`, where its first tag does not tell. */
  context?: string;
}

/** For `render` and `generate`. */
export interface RenderOptions extends ViewOptions {
  /** The dotted path of the one node to render. */
  start?: string;
}

/** Plain HTML with annotations, which a model fills. It never changes, and can be rendered any number of times. */
export class Template<M extends object = Model | object> {
  readonly [ROOT]: Shape;

  private constructor(blueprint: Blueprint) {
    if (!blueprint?.parts) refuseArgument('Template.from(html)');
    this[ROOT] = new Shape(blueprint);
  }

  /** Loads a template from text, from bytes, or from a copy of a node. A `<template>` gives its content. */
  static from<M extends object = Model | object>(
    source: Source | Node,
    { name = 'template', filters = [], context }: TemplateOptions = {},
  ): Template<M> {
    // A fragment cannot hold a document's doctype, so a document is read from its markup.
    if (isNode(source) && source.nodeType === DOCUMENT) source = writeNode(source);
    // It may be read again for each language, by when the caller may have changed it.
    const kept = isNode(source) ? copyOf(source) : decode(source);
    const all = filters[Symbol.iterator] ? [...filters] : undefined;
    if (!all?.every((filter) => filter?.run)) refuseArgument('filters like [new Translator(i18n)]');
    return derive(all, () => {
      const tree = isNode(kept) ? copyOf(kept) : load(kept, name, context);
      for (const filter of all) filter.run(tree);
      return new Template(readRoot(childrenOf(tree), inertDocument(), name));
    });
  }

  /** The HTML, as one string. */
  render(model?: M, options?: RenderOptions): string {
    return write(this.#start(model, options));
  }

  /** The HTML, in chunks. A `repeat` takes its items only as the chunks are taken. */
  generate(model?: M, options?: RenderOptions): Generator<string, void> {
    return generate(this.#start(model, options));
  }

  /** Renders into a container, in place of its children. */
  mount(container: ParentNode, model?: M, options?: ViewOptions): View<M> {
    return mountIn(container, this, model, options, false);
  }

  /** Like `mount`, but keeps the nodes that a server has rendered into the container. */
  hydrate(container: ParentNode, model?: M, options?: ViewOptions): View<M> {
    return mountIn(container, this, model, options, true);
  }

  /** A new template, in which each place is replaced by the other template's piece of that name. */
  overlay(other: Template<object>): Template {
    if (!(ROOT in Object(other))) refuseArgument('overlay(template)');
    return derive([this, other], () => new Template(overlay(this[ROOT].blueprint, other[ROOT].blueprint)));
  }

  /** A new template, in which the nodes that this model handles are already rendered. */
  prerender(model: M): Template {
    return new Template(prerender(this.#start(model)));
  }

  /** The tree of node names, as text. */
  outline(): string {
    return outline(this[ROOT]);
  }

  #start(model: M | undefined, { start, strict }: RenderOptions = {}): State {
    const root = new State(this[ROOT], undefined, new Run(model, write, strict));
    return start ? new State(findShape(this[ROOT], start), root) : root;
  }
}

/** Builds a template once, or leaves it to a `Translator` among its sources to build one for each language. */
function derive<T>(sources: object[], build: () => T): T {
  const varying = sources.find((source) => VARY in source) as { [VARY]: typeof derive } | undefined;
  return varying ? varying[VARY](sources, build) : build();
}

function copyOf(node: Node): Node {
  const document = inertDocument();
  const fragment = document.createDocumentFragment();
  const nodes = isElement(node) && node.localName !== 'template' ? [node] : childrenOf(node);
  for (const each of nodes) fragment.append(importNode(document, each, true));
  return fragment;
}
