// DOMPurify has the last word on every tree: nothing is changed after its pass.
import { interfaces, nodesToJudge, parseInto, reserved } from '#sanitizer-host';
import createPurifier, { type Config, type WindowLike } from 'dompurify';
import { TreeloomError } from '../dom/errors.ts';
import { contextTag } from '../dom/parse.ts';
import { isElement } from '../dom/tree.ts';
import { FRAME_ATTRS, LIMITS, OLD_URI_ATTRS, SAFE_SCHEMES, TOGGLE_ATTRS, TEXT_ATTRS } from './defaults.ts';
import { covers, ignore, type Pass, type Policy } from './policy.ts';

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
    createNodeIterator: nodesToJudge,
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
      if (!('element' in entry)) pass.report('attribute', entry.attribute!.name, 'unsafe-markup');
      else if (isElement(entry.element)) pass.report('element', entry.element.localName, 'unsafe-markup');
      else pass.report('comment', '#comment', 'unsafe-markup');
      pass.unsettled = true;
    }
  };

  // On a DOM that it does not know, DOMPurify may do nothing and say nothing.
  const sample = parseInto(contextTag('div'), '<script></script><!---->', LIMITS);
  judge(sample, { policy, report: ignore });
  if (sample.firstChild) failClosed();
  return judge;
}

function failClosed(): never {
  throw new TreeloomError('cannot-sanitize', 'DOMPurify does not work here. Check its version.');
}

function configOf(policy: Policy): Config {
  const { svg, mathML, schemes, confinement, iframeHosts } = policy;
  // The policy's pass has already matched attributes to elements.
  const attributes = [
    ...policy.attributes,
    ...[...policy.tagAttributes.values()].flatMap((names) => [...names]),
    ...(iframeHosts ? FRAME_ATTRS : []),
    ...(confinement?.attributes ?? []),
    ...TOGGLE_ATTRS,
    'rel',
    'target',
  ];
  const holdsNoUrl = (name: string): boolean =>
    !covers(policy.urlAttributes, name) && !OLD_URI_ATTRS.includes(name);
  return {
    USE_PROFILES: { svg, svgFilters: svg, mathMl: mathML },
    ADD_TAGS: [
      ...policy.tags,
      ...(confinement?.tags ?? []),
      ...(iframeHosts ? ['iframe'] : []),
      'input',
      'html',
      'head',
      'body',
    ],
    ADD_ATTR: attributes,
    ADD_URI_SAFE_ATTR: [
      // DOMPurify would take a word and a colon in these for a scheme.
      ...[...attributes, ...TEXT_ATTRS].filter(holdsNoUrl),
      // These hold only images, where it would refuse `data:`.
      ...(schemes.has('data') ? ['background', 'poster', 'srcset'] : []),
    ],
    ADD_DATA_URI_TAGS: ['feimage'],
    HTML_INTEGRATION_POINTS: { 'annotation-xml': true, foreignobject: !!confinement },
    // Even so, DOMPurify refuses the schemes that run script.
    ALLOW_UNKNOWN_PROTOCOLS: [...schemes].some((scheme) => !SAFE_SCHEMES.includes(scheme)),
    RETURN_DOM: true,
  };
}
