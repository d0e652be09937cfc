import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, TreeloomError } from 'treeloom';
import { MarkupTemplate, TextTemplate, ViewTemplate } from 'treeloom/dialects';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { markup, text, valueOf, view } from './support.ts';

const soup = (tokens) =>
  fc.array(fc.constantFrom(...tokens), { maxLength: 9 }).map((parts) => parts.join(''));
const split = (list) => list.split('¦');

const CODE = split(
  "a¦l¦o¦1¦'s'¦'%d'¦'¦'''¦`¦\\¦(¦)¦[¦]¦{¦}¦,¦.¦?.¦?¦:¦=>¦=¦+¦%¦<¦ in ¦ not ¦ if ¦ else ¦...¦len¦range¦ ¦\n",
);
const SOURCES = [
  ['expressions', TextTemplate, soup(CODE).map((code) => `\${${code}}`)],
  [
    'markup',
    MarkupTemplate,
    soup(
      split(
        '<p¦<p>¦</p>¦>¦/>¦<br>¦<svg>¦</svg>¦<script>¦</script>¦<!--¦-->¦<![CDATA[¦]]>¦<?xml ¦?>¦<!doctype a>¦ t:for="x in l"¦ t:match="p"¦ t:attrs="o"¦ t:strip¦ t:def="m"¦ onx="f($a)"¦ b=¦"¦<t:if test="a">¦</t:if>¦<xi:include href="a"/>¦$a¦$m¦$o¦${¦}¦$¦&lt¦&#0;¦<¦\0¦ ¦<×',
      ),
    ),
  ],
  [
    'text',
    TextTemplate,
    soup(
      split(
        "{%¦%}¦{#¦#}¦{% if a %}¦{% for x in l %}¦{% def m %}¦{% choose %}¦{% when a %}¦{% end %}¦ with ¦ include ¦$m¦$o¦${¦}¦$¦\\¦\n¦'¦a",
      ),
    ),
  ],
  [
    'views',
    ViewTemplate,
    soup(
      split(
        "{{¦}}¦{{if a:}}¦{{else:}}¦{{for x in l:}}¦{{pass}}¦{{block b}}¦{{end}}¦{{super}}¦{{break}}¦{{include}}¦{{extend 0}}¦{{def m():}}¦{{m()}}¦=¦a¦o¦:¦;¦#¦\n¦'¦(¦if ",
      ),
    ),
  ],
];

test.each(SOURCES)('any source of %s gives a result, or an error with a place', (_, Class, sources) => {
  let rendered = 0;
  const check = (source) => {
    try {
      const template = new Class(source);
      const data = { a: '<', l: [1, [2]], o: Object.assign(Object.create(null), { k: 1 }) };
      template.render(data);
      template.generate(data).render();
      rendered++;
    } catch (error) {
      expect(error).toBeInstanceOf(TreeloomError);
      expect([error.file, error.line > 0, error.column > 0]).toEqual(['template', true, true]);
      // A fault in a parser would come wrapped like a failure of the user's code.
      expect(error.message).not.toMatch(/Cannot read prop|Cannot destructure|is not (a function|iterable)/);
    }
  };
  fc.assert(fc.property(fc.oneof({ arbitrary: sources, weight: 5 }, fc.string()), check), {
    ...seeded,
    numRuns: 2000,
  });
  expect(rendered).toBeGreaterThan(50);
});

test('text stays text', () => {
  const check = (a) => {
    for (const html of [
      markup('<p title="x$a">x$a</p>', { a }),
      view("<p title='x{{=a}}'>x{{=a}}</p>", { a }),
    ]) {
      const { firstChild: p, childNodes } = parse(html);
      expect([childNodes.length, p.childElementCount, p.getAttribute('title'), p.textContent]).toEqual([
        1,
        0,
        `x${a}`,
        `x${a}`,
      ]);
    }
    expect(parse(markup('<textarea>$a</textarea>', { a })).firstChild.textContent).toBe(a);
    expect(text('$a', { a })).toBe(a);
    expect(valueOf(JSON.stringify(a))).toBe(a);
  };
  fc.assert(fc.property(awkwardText, check), seeded);
});

test('a value in a script or a handler stays a value', () => {
  const check = (a) => {
    const { childNodes } = parse(
      markup('<script type="application/json">[$a, "<$a"]</script><p onclick="[$a]"></p>', { a }),
    );
    expect(JSON.parse(childNodes[0].textContent)).toEqual([a, `<${a}`]);
    expect(valueOf(childNodes[1].getAttribute('onclick'))).toEqual([a]);
  };
  fc.assert(fc.property(awkwardText, check), seeded);
});
