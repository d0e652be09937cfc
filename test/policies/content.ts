// Generated style sheets, pages and drawings.
import fc from 'fast-check';
import { portableMarkup } from '../sanitizer/markup.ts';

const oneOf = (list) => fc.constantFrom(...list.split(/\s*\|\s*/));
const some = (part, maxLength, separator = '') =>
  fc.array(part, { minLength: 1, maxLength, size: 'max' }).map((parts) => parts.join(separator));

/** Each address holds `remote`, and is relative, so that a browser can ask only the test's own server. */
const address =
  oneOf(`url(/remote) | URL( "/remote" ) | u\\72l('/remote') | url(/\\72 emote) | image-set("/remote" 1x)
  | -webkit-image-set(url(/remote) 1x) | src("/remote") | image("/remote") | var(--u) | var(--none, url(/remote))
  | url(javascript:remote) | url(#a) | url(/remote | attr(title url)`);

const declaration = fc.oneof(
  fc
    .tuple(
      oneOf('background | background-image | --u | cursor | content | mask | fill | list-style'),
      address,
    )
    .map((pair) => pair.join(':')),
  oneOf(`color:red | color:red!important | position:fixed;inset:0;z-index:99 | position:absolute;top:-90px;left:-90px
    | margin:-200px | transform:scale(30) | translate:0 -90px | overflow:visible!important | contain:none | all:unset
    | display:contents | display:inline | width:900px;height:90px | outline:200px solid | box-shadow:0 0 0 200px
    | animation:spin 1s | animation-name:"spin" | font-family:"</style><img>" | content:"\\3c/style>" | --x:{a}
    | filter:drop-shadow(0 -90px) | background:red | float:left;margin-top:-90px | counter-increment:host 5`),
);
const declarations = some(declaration, 4, ';');

const selector = some(
  oneOf(`* | p | div | svg | body | html | :root | rect | .a | .host | #a | #host | [id] | [data-treeloom] | [id="a"]
    | :not(.a) | :is(p, div) | :is(.host *) | :has(p) | ::before | :first-child | :nth-child(2 of .host *) | > | + | ~
    | , | & | :scope | :host | \\62 ody | .\\31 0 | /**/`).chain((part) =>
    fc.constantFrom(part, part, `${part} `),
  ),
  4,
);
const rule = fc.tuple(selector, declarations).map(([head, block]) => `${head}{${block}}`);
const atRule = fc
  .tuple(
    oneOf(`@media screen | @media (1px < width <= 9999px) | @MEDIA not print | @supports (color:red) | @layer host
      | @container (width > 0) | @scope (body) | @keyframes spin{to{color:red}} | @font-face{src:url(/remote)}
      | @import "/remote"; | @import url(/remote); | @namespace a url(/remote); | @property --u | p`),
    rule,
  )
  .map(([head, inside]) => (/[;}]$/.test(head) ? head + inside : `${head}{${inside}}`));
const debris = oneOf(
  `} | { | ; | " | ' | \\ | ( | ) | [ | /* | <!-- | --> | ]]> | &lt;/style&gt; | &gt; | <b> | @`,
);

export const sheet = some(
  fc.oneof({ arbitrary: rule, weight: 6 }, { arbitrary: atRule, weight: 3 }, debris),
  5,
);

const style = declarations.map((css) => ` style="${css.replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"`);
const attributes = some(
  fc.oneof(
    style,
    oneOf('class="a" | id="a" | data-treeloom="body" | overflow="visible" | transform="scale(30)"').map(
      (each) => ` ${each}`,
    ),
  ),
  2,
);
const element = (name, inside) =>
  fc.tuple(attributes, inside).map(([all, content]) => `<${name}${all}>${content}</${name.split(' ')[0]}>`);
const styleElement = sheet.map((css) => `<style>${css}</style>`);
const text = fc.constant('Figs');

const shapes = some(
  fc.oneof(
    styleElement,
    element('rect width="900" height="900" x="-400" y="-400"', fc.constant('')),
    element('foreignObject width="40" height="40"', fc.oneof(element('div', text), styleElement)),
    oneOf(`<use href="#b"/> | <g id="b"><path class="a" d="M0 0h9v9"/></g> | <use xlink:href="/remote#b"/> | <title/>
      | <image href="/remote"/> | <a href="javascript:x"><text>&#160;&#1;</text></a> | <script>x</script> | <br/>
      | <filter id="a"><feImage href="/remote"/></filter> | <path fill="url(/remote)" hidden="" onload="x"/>`),
  ),
  4,
);
export const drawing = element('svg width="40" height="40"', shapes);

const blocks = some(
  fc.oneof(styleElement, styleElement, element('p', text), element('div', element('p', text)), drawing),
  4,
);
export const page = fc.oneof(
  blocks,
  element('html', element('body bgcolor="red" background="/remote"', blocks)),
);

export const anyContent = fc.oneof(
  page,
  drawing,
  portableMarkup,
  portableMarkup.map((html) => `<svg>${html}`),
);
