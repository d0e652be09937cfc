// DOMPurify has the last word on every tree: nothing is changed after its pass.
import { descendantsOf, interfaces, parseInto, reserved } from '#sanitizer-host';
import createPurifier, { type Config, type WindowLike } from 'dompurify';
import { TreeloomError } from '../dom/errors.ts';
import { contextTag } from '../dom/parse.ts';
import { LIMITS, SAFE_SCHEMES } from './defaults.ts';
import { ignore, type Pass, type Policy } from './policy.ts';

/** Lets DOMPurify clean a node's content in place. */
export type Judge = (root: Node, pass: Pass) => void;

/**
 * Makes a DOMPurify of our own. Its window is a stand-in, whose parser hands over the tree that is already
 * parsed. The window has no `trustedTypes`, so DOMPurify asks for no policy.
 */
export function createJudge(policy: Policy): Judge {
  let tree: Node | undefined;
  const members = {
    nodeType: 9,
    implementation: { createHTMLDocument: null },
    createElement: reserved,
    getElementsByTagName: () => [tree],
    createNodeIterator(root: Node) {
      const nodes = descendantsOf(root);
      return { nextNode: () => nodes.next().value };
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
  purifier.setConfig(configOf(policy));

  const judge: Judge = (root, pass) => {
    tree = root;
    const result: unknown = purifier.sanitize('<');
    const { removed } = purifier;
    tree = undefined;
    purifier.removed = [];
    if (result !== root) failClosed();
    for (const entry of removed) {
      if ('element' in entry) pass.report('element', (entry.element as Element).localName, 'unsafe-markup');
      else pass.report('attribute', entry.attribute!.name, 'unsafe-markup');
      pass.unsettled = true;
    }
  };

  // On a DOM that it does not know, DOMPurify may do nothing and say nothing.
  const sample = parseInto(contextTag('div'), '<script></script>', LIMITS);
  judge(sample, { policy, report: ignore });
  if (sample.firstChild) failClosed();
  return judge;
}

function failClosed(): never {
  throw new TreeloomError('cannot-sanitize', 'DOMPurify does not work here. Check its version.');
}

function configOf({ svg, mathML, tags, attributes, tagAttributes, schemes }: Policy): Config {
  return {
    USE_PROFILES: { svg, svgFilters: svg, mathMl: mathML },
    ADD_TAGS: [...tags, 'input', 'html', 'head', 'body'],
    // The policy's pass has already matched attributes to elements.
    ADD_ATTR: [
      ...attributes,
      ...[...tagAttributes.values()].flatMap((names) => [...names]),
      'rel',
      'target',
      'type',
      'checked',
      'disabled',
    ],
    // These hold only images, where DOMPurify would otherwise refuse `data:`.
    ADD_URI_SAFE_ATTR: schemes.has('data') ? ['background', 'poster', 'srcset'] : [],
    // Even so, DOMPurify refuses the schemes that run script.
    ALLOW_UNKNOWN_PROTOCOLS: [...schemes].some((scheme) => !SAFE_SCHEMES.includes(scheme)),
    RETURN_DOM: true,
  };
}
