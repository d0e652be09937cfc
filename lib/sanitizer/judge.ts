// DOMPurify has the last word on every tree: nothing is changed after its pass.
import { descendantsOf, interfaces, parseInto, reserved } from '#sanitizer-host';
import createPurifier, { type Config, type WindowLike } from 'dompurify';
import { TreeloomError } from '../dom/errors.ts';
import { HTML_NS } from '../dom/tree.ts';
import { LIMITS } from './defaults.ts';
import type { Pass, Policy } from './policy.ts';

/** Lets DOMPurify clean a node's content in place. */
export type Judge = (root: Node, pass?: Pass) => void;

/**
 * Makes a DOMPurify of our own. Its window is a stand-in, whose parser hands over the tree that is already
 * parsed. The window has no `trustedTypes`, so DOMPurify asks for no policy.
 */
export function createJudge(policy: Policy): Judge {
  let tree: Node | undefined;
  let finished = false;
  const members = {
    nodeType: 9,
    currentScript: null,
    implementation: { createHTMLDocument: null },
    createElement: reserved,
    getElementsByTagName: () => [tree],
    createNodeIterator(root: Node) {
      const nodes = descendantsOf(root);
      return { nextNode: () => nodes.next().value ?? void (finished = root === tree) };
    },
  };
  const purifier = createPurifier({
    ...interfaces(),
    // DOMPurify refuses the ids and names that it finds in this object.
    document: Object.setPrototypeOf(members, reserved()),
    NodeFilter: {},
    DOMParser: class {
      parseFromString = (): object => ({ documentElement: tree });
    },
  } as unknown as WindowLike);
  purifier.setConfig?.(configOf(policy));

  const judge: Judge = (root, pass) => {
    tree = root;
    finished = false;
    const result: unknown = purifier.sanitize?.('<');
    const { removed } = purifier;
    tree = undefined;
    purifier.removed = [];
    if (result !== root || !finished) failClosed();
    if (!pass) return;
    for (const entry of removed) {
      if ('element' in entry) pass.report('element', (entry.element as Element).localName, 'unsafe-markup');
      else pass.report('attribute', entry.attribute!.name, 'unsafe-value');
      pass.unsettled = true;
    }
  };

  // On a DOM that it does not know, DOMPurify may do nothing and say nothing.
  const sample = parseInto({ localName: 'div', namespaceURI: HTML_NS }, '<script></script>', LIMITS);
  judge(sample);
  if (sample.firstChild) failClosed();
  return judge;
}

function failClosed(): never {
  throw new TreeloomError('cannot-sanitize', 'DOMPurify cannot clean here. Check its version and the DOM.');
}

function configOf(policy: Policy): Config {
  const attributes = [policy.attributes, ...policy.tagAttributes.values()].flatMap((names) => [...names]);
  const schemes = [...policy.schemes].map((name) => (name === 'data' ? 'data:image/' : `${name}:`));
  return {
    USE_PROFILES: { svg: policy.svg, svgFilters: policy.svg, mathMl: policy.mathML },
    ADD_TAGS: [...policy.tags, 'html', 'head', 'body', ...(policy.taskLists ? ['input'] : [])],
    ADD_ATTR: [...attributes, 'rel', 'target', 'type', 'checked', 'disabled'],
    ADD_URI_SAFE_ATTR: ['abbr', 'download'],
    ALLOW_DATA_ATTR: attributes.some((name) => name.startsWith('data-')),
    // DOMPurify's own pattern, with the policy's schemes.
    ALLOWED_URI_REGEXP: RegExp(
      `^(?:${[...schemes, '[^a-z]'].join('|').replace(/[+.]/g, '\\$&')}|[a-z+.-]+(?:[^a-z+.:-]|$))`,
      'i',
    ),
    RETURN_DOM: true,
  };
}
