import { attributesOf, getAttribute } from '#platform';
import { TreeloomError } from '../dom/errors.ts';
import { isNode, type TreeFilter } from '../dom/tree.ts';
import { isAnnotation } from '../template/annotations.ts';
import { inlineScripts, scriptKind, setScriptText, type ScriptKind } from './elements.ts';
import { cdata } from './wrappers.ts';

/** What a filter tells its function about a script. */
export interface ScriptInfo {
  kind: Exclude<ScriptKind, 'other'>;
  element: Element;
}

/** The options that all filters of inline scripts share. */
export interface ScriptFilterOptions {
  /** Whether the tree is no template, so that a `tdi` annotation is no reason to keep an empty script. */
  standalone?: boolean;
  /** Whether a script that ends up empty is removed, unless it has an `id`. The default is `true`. */
  stripEmpty?: boolean;
}

/** The options of `JSInlineFilter`. */
export interface JSInlineFilterOptions extends ScriptFilterOptions {
  /** Whether JSON blocks are passed to the function too. */
  json?: boolean;
}

/** A tree filter that passes the code of each inline script through a function. */
export class JSInlineFilter implements TreeFilter {
  readonly #modify: (script: string, info: ScriptInfo) => string;
  readonly #options: JSInlineFilterOptions;

  constructor(modify: (script: string, info: ScriptInfo) => string, options: JSInlineFilterOptions = {}) {
    if (typeof modify !== 'function') {
      throw new TreeloomError('invalid-argument', 'JSInlineFilter needs a function from script to script.');
    }
    this.#modify = modify;
    this.#options = options;
  }

  /** Changes the scripts in a tree. If the function throws, none is changed. */
  run<T extends Node>(node: T): T {
    if (!isNode(node))
      throw new TreeloomError(
        'invalid-node',
        'Expected a DOM node. Parse a string first; for a stream, use pipe().',
      );
    const { json, standalone, stripEmpty = true } = this.#options;
    const changes: [ScriptInfo, string][] = [];
    for (const element of inlineScripts(node)) {
      const kind = scriptKind(getAttribute(element, 'type'), getAttribute(element, 'language'));
      if (kind === 'other' || (kind === 'json' && !json)) continue;
      const info = { kind, element };
      changes.push([info, checkedResult(this.#modify(element.textContent, info))]);
    }
    for (const [{ kind, element }, script] of changes) {
      if (stripEmpty && kind !== 'json' && !script.trim() && !isWanted(element, standalone)) element.remove();
      else setScriptText(element, script);
    }
    return node;
  }
}

/** Whether a model or another script may give this element its code later. */
function isWanted(element: Element, standalone: boolean | undefined): boolean {
  return attributesOf(element).some(([name]) => name === 'id' || (!standalone && isAnnotation(name)));
}

export function checkedResult(script: unknown): string {
  if (typeof script === 'string') return script;
  const given = script instanceof Promise ? 'a promise' : typeof script;
  throw new TreeloomError('invalid-argument', `A function for scripts must return a string, not ${given}.`);
}

/** A tree filter that puts each inline script into the wrapper of `cdata`. */
export class CDATAFilter extends JSInlineFilter {
  constructor(options?: ScriptFilterOptions) {
    super((script, { kind }) => cdata(script, { module: kind === 'module' }), { ...options, json: false });
  }
}
