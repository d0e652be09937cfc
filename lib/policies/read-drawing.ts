// An SVG file is XML, with entities, prefixes and sections that a parser of HTML would misread.
import type { TreeloomError } from '../dom/errors.ts';
import { htmlElements, impliedNamespace } from '../dom/html-syntax.ts';
import { checkNodeCount } from '../dom/limits.ts';
import { HTML_NS, SVG_NS, XLINK_NS, type Attribute, type Tag } from '../dom/tree.ts';
import type { Pass } from '../sanitizer/policy.ts';
import type { StartEvent, StreamEvent } from '../stream/events.ts';
import { parseXML } from '../stream/xml-parser.ts';
import { SVG_TAGS } from './vocabulary.ts';

/** How each kind of bitmap starts, in Base64: https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern */
const SIGNATURES = [
  ['png', 'iVBORw0KGg'],
  ['jpeg', '/9j/'],
  ['gif', 'R0lGOD'],
  ['webp', 'UklGR'],
  ['bmp', 'Qk'],
];

const localPart = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The drawing as HTML spells it. What is no well-formed SVG is taken for HTML already. */
export function readDrawing(source: string, { policy, report }: Pass): string {
  checkNodeCount(countNodes(source), policy.limits.nodes);
  let events: StreamEvent[];
  try {
    events = parseXML(source.trim());
  } catch (error) {
    // Entities mean nothing in HTML, so there the drawing would silently lose their values.
    if ((error as TreeloomError).code !== 'malformed-xml' || source.includes('<!ENTITY')) throw error;
    return source;
  }
  const root = events.find((event) => event.kind === 'start')!;
  return localPart(root.name) === 'svg' ? asHTML(events, report) : source;
}

/** The XML reader counts no nodes, so the start tags, the comments and the texts before tags are counted ahead of it. */
function countNodes(source: string): number {
  let count = 0;
  for (let index = source.indexOf('<'); index >= 0; index = source.indexOf('<', index + 1)) {
    if (source[index + 1] !== '/') count++;
    if (index && source[index - 1] !== '>') count++;
  }
  return count;
}

function asHTML(events: StreamEvent[], report: Pass['report']): string {
  const open: Tag[] = [];
  const linkPrefixes = new Set<string>();
  /** How deep the events are in an element that is left out. */
  let skipped = 0;
  let html = '';
  for (const event of events) {
    if (skipped) skipped += event.kind === 'start' ? 1 : event.kind === 'end' ? -1 : 0;
    else if (event.kind === 'end') html += htmlElements.end(open.pop()!);
    else if (event.kind === 'text' || event.kind === 'cdata')
      html += htmlElements.text(event.text, open.at(-1));
    else if (event.kind === 'comment' || (event.kind === 'instruction' && event.target !== 'xml')) {
      report('comment', '#comment', 'not-allowed');
    } else if (event.kind === 'start') {
      const tag = tagOf(event, open.at(-1));
      if (tag) {
        open.push(tag);
        html += htmlElements.start(tag, attributesOf(event, linkPrefixes));
      } else {
        report('element', event.name, 'not-allowed');
        skipped = 1;
      }
    }
  }
  return html;
}

/** Nothing for an editor's own element, or for one whose name would make a parser of HTML leave the drawing. */
function tagOf({ name, namespace }: StartEvent, parent?: Tag): Tag | undefined {
  // A parser of HTML would pass over the `<body>` of a `<foreignObject>`, and its style.
  const localName = localPart(name).replace(/^body$/, 'div');
  const namespaceURI = impliedNamespace(localName, parent);
  if (namespace && namespace !== SVG_NS && namespace !== namespaceURI) return undefined;
  const isKnown =
    namespaceURI === HTML_NS || localName === 'style' || SVG_TAGS.includes(localName.toLowerCase());
  return isKnown ? { localName, namespaceURI } : undefined;
}

/** HTML knows XLink by the one prefix `xlink`. */
function attributesOf({ attrs }: StartEvent, linkPrefixes: Set<string>): Attribute[] {
  const all = Object.entries(attrs);
  for (const [name, value] of all)
    if (name.startsWith('xmlns:') && value === XLINK_NS) linkPrefixes.add(localPart(name));
  return all.map(([name, value]) => {
    const isLink = name.includes(':') && linkPrefixes.has(name.split(':')[0]);
    return [
      isLink ? `xlink:${localPart(name)}` : name,
      localPart(name) === 'href' ? withTrueType(value) : value,
    ];
  });
}

/** Editors label a bitmap as `img/png`, as `application/octet-stream` or not at all. A browser goes by its first bytes. */
function withTrueType(address: string): string {
  const [label] = /^data:(?!image\/\w+;)[\w/.-]*(?=;base64,)/.exec(address) ?? [];
  if (!label) return address;
  const rest = address.slice(label.length);
  const data = rest.slice(';base64,'.length).trimStart();
  const [type] = SIGNATURES.find(([, start]) => data.startsWith(start)) ?? [];
  return type ? `data:image/${type}${rest}` : address;
}
