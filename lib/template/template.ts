import { importNode, inertDocument } from '#platform';
import { decode, type Source } from '../dom/decode.ts';
import { childrenOf, DOCUMENT, isElement, isNode, type TreeFilter } from '../dom/tree.ts';
import { writeNode } from '../dom/write.ts';
import { readRoot, type Blueprint } from './blueprint.ts';
import { refuseArgument } from './arguments.ts';
import { located } from './complaints.ts';
import { VARY, WORKSHOP } from './keys.ts';
import type { Reshaper } from './live/commit.ts';
import { insideOf } from './live/place.ts';
import { mountIn, watchViews } from './live/view.ts';
import { load } from './load.ts';
import { findShape, outline } from './outline.ts';
import { overlay } from './overlay.ts';
import { prerender } from './prerender.ts';
import { ModelRun } from './run.ts';
import { ROOT, Shape } from './shape.ts';
import { State } from './state.ts';
import type { Model, View, ViewOptions } from './types.ts';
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

/** How templates get several editions: one for each language, or for each version of a file. */
export interface Variation {
  /** Gives a function that gives the edition which counts now, and builds it if need be. */
  follow(sources: object[], build: () => Shape): () => Shape;
  readonly reshaper: Reshaper;
  readonly isHot?: boolean;
}

export interface Workshop {
  watchViews: typeof watchViews;
  varying(root: () => Shape, variation: Variation): Template;
}

/**
 * Plain HTML with annotations, which a model fills. It never changes, and can be rendered any number of times.
 *
 * @example
 * const link = Template.from('<a tdi="link">Sample</a>');
 * const model = { render_link: (node) => void (node.content = 'Figs & dates') };
 * link.render(model); // '<a>Figs &amp; dates</a>'
 * link.mount(document.body, model); // the same, as live DOM
 */
export class Template<M extends object = Model | object> {
  /** What the hot update needs of the page's copy of the library. */
  static readonly [WORKSHOP]: Workshop = {
    watchViews,
    varying: (root, variation) => new Template(root, variation),
  };

  readonly [VARY]: Variation | undefined;
  readonly #root: () => Shape;

  private constructor(root: () => Shape, variation?: Variation) {
    if (typeof root !== 'function') refuseArgument('Template.from(html)');
    this.#root = root;
    this[VARY] = variation;
  }

  /** The root shape of the edition that counts now. */
  get [ROOT](): Shape {
    return this.#root();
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
    return Template.#derive(all, () => {
      const tree = isNode(kept) ? copyOf(kept) : load(kept, name, context);
      for (const filter of all) filter.run(tree);
      return readRoot(childrenOf(tree), inertDocument(), name);
    });
  }

  /** The HTML, as one string. */
  render(model?: M, options?: RenderOptions): string {
    return finishing(this.#start(model, options), write);
  }

  /** The HTML, in chunks. A `repeat` takes its items only as the chunks are taken. */
  generate(model?: M, options?: RenderOptions): Generator<string, void> {
    const state = this.#start(model, options);
    return (function* () {
      try {
        yield* generate(state);
      } catch (error) {
        throw located(error);
      } finally {
        state.run.output.isIdle = true;
      }
    })();
  }

  /** Renders into a container, in place of its children. */
  mount(container: ParentNode, model?: M, options?: ViewOptions): View<M> {
    return mountIn(insideOf(container), this, model, options, false);
  }

  /** Like `mount`, but keeps the nodes that a server has rendered into the container. */
  hydrate(container: ParentNode, model?: M, options?: ViewOptions): View<M> {
    return mountIn(insideOf(container), this, model, options, true);
  }

  /** A new template, in which each place is replaced by the other template's piece of that name. */
  overlay(other: Template<object>): Template {
    if (!(ROOT in Object(other))) refuseArgument('overlay(template)');
    return Template.#derive([this, other], () => overlay(this[ROOT].blueprint, other[ROOT].blueprint));
  }

  /** A new template, in which the nodes that this model handles are already rendered. */
  prerender(model: M): Template {
    // The model has written its text in one language, but an edit to the file still counts.
    return Template.#derive(this[VARY]?.isHot ? [this] : [], () => finishing(this.#start(model), prerender));
  }

  /** The tree of node names, as text. */
  outline(): string {
    return outline(this[ROOT]);
  }

  #start(model: M | undefined, { start, strict }: RenderOptions = {}): State {
    const output = { strict, write, host: undefined, isIdle: false };
    const root = new State(this[ROOT], undefined, new ModelRun<State>(model, output));
    return start ? new State(findShape(root.shape, start), root) : root;
  }

  /** Builds a template once or, if one of its sources varies, once for each edition. */
  static #derive<M extends object>(sources: object[], read: () => Blueprint): Template<M> {
    const variations = sources.flatMap((source) => (source as { [VARY]?: Variation })[VARY] ?? []);
    const variation = variations.find(({ isHot }) => isHot) ?? variations[0];
    const build = (): Shape => new Shape(read());
    if (variation) return new Template(variation.follow(sources, build), variation);
    const root = build();
    return new Template(() => root);
  }
}

function finishing<Result>(state: State, output: (state: State) => Result): Result {
  try {
    return output(state);
  } catch (error) {
    throw located(error);
  } finally {
    state.run.output.isIdle = true;
  }
}

function copyOf(node: Node): Node {
  const document = inertDocument();
  const fragment = document.createDocumentFragment();
  const nodes = isElement(node) && node.localName !== 'template' ? [node] : childrenOf(node);
  for (const each of nodes) fragment.append(importNode(document, each, true));
  return fragment;
}
