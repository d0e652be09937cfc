import fc from 'fast-check';

const one = (list: string, separator = ' ') => fc.constantFrom(...list.split(separator));
const maybe = (part) => fc.oneof(fc.constant(''), part);
const several = (part, maxLength, separator = '', minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

/** A template tag whose placeholders are arbitraries. */
export const text = (strings: TemplateStringsArray, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const attributes = fc
  .subarray(['id', 'class', 'n', 'lang', 'type', 'disabled', 'href'])
  .chain((names) =>
    fc.tuple(...names.map((name) => text` ${fc.constant(name)}="${one('a|b|a b|A|1|2|-1.5||a-b', '|')}"`)),
  )
  .map((parts) => parts.join(''));

const leaf = one(
  'fig|a| b |1|2|<!--c-->|<br>|<input required>|<input type=checkbox checked>|<template><p>t</p></template>|<svg><a n="1" xlink:href="a"><foreignObject/></a></svg>|<select><optgroup disabled><option selected>o</option></optgroup></select>',
  '|',
);

function content(depth: number) {
  if (!depth) return several(leaf, 2);
  const element = fc
    .tuple(one('div div span span ul b fieldset legend'), attributes, content(depth - 1))
    .map(([name, written, inside]) => `<${name}${written}>${inside}</${name}>`);
  return several(fc.oneof({ arbitrary: element, weight: 2 }, leaf), 4, '', depth > 2 ? 2 : 0);
}

export const page = text`<html><head></head><body>${content(3)}</body></html>`;

export const namespaces = { s: 'http://www.w3.org/2000/svg', x: 'http://www.w3.org/1999/xlink' };

const axis = one(
  'child descendant descendant-or-self parent ancestor ancestor-or-self following following-sibling preceding preceding-sibling self',
);
const nodeTest = one('* * * node() node() text() comment() div span SPAN a s:a s:*');
const literal = one(`'a'|'b'|''|'1'|' 2 '|"a b"|'fig'`, '|');
const integer = one('0 1 1 2 3 -1');

function expressions(depth: number) {
  const inner = depth ? expressions(depth - 1) : undefined;
  const position = one('1|2|last()|last() - 1|position() > 1|position() mod 2 = 0', '|');
  const predicate = text`[${inner ? fc.oneof(position, inner.any, inner.nodes) : position}]`;
  const step = fc.oneof(
    text`${nodeTest}${maybe(predicate)}`,
    text`${axis}::${nodeTest}${several(predicate, 2)}`,
    text`${axis}::${nodeTest}`,
    one('. .. * *'),
  );
  const steps = fc.oneof(step, text`${step}${one('/ //')}${step}`);
  // Chromium has no steady order for the attributes of one element, and finds no root from an attribute.
  const elements = text`${one('|.//|.//|//|/', '|')}${steps}${one('||||/@class/..|/@*/..|/@x:href/..|/@id/ancestor::*', '|')}`;
  const path = text`${elements}${one('|||/@n', '|')}`;
  const nodes = fc.oneof(
    path,
    path,
    text`${path} | ${path}`,
    text`(${elements})${predicate}`,
    text`(${elements})/${step}`,
    text`(${path})/${axis}::*`,
    text`id(${literal})`,
  );
  const atom = fc.oneof(nodes, literal, integer, one('true() false() @n @class .'));
  const any = fc.oneof(
    text`(${atom}) ${one('= != < <= > >= and or + - *')} (${atom})`,
    text`${one('count name local-name namespace-uri sum')}(${nodes})`,
    text`${one('string boolean not number string-length normalize-space floor ceiling round')}(${atom})`,
    text`${one('concat contains starts-with substring-before substring-after')}(${atom}, ${atom})`,
    text`substring(${atom}, ${integer}${maybe(text`, ${one('0 1 1.5 3')}`)})`,
    text`translate(${atom}, ${literal}, ${literal})`,
    text`count(${elements}/@*)`,
    text`count(${nodes}) ${one('div mod')} ${integer}`,
  );
  return { nodes, any };
}

const { nodes, any } = expressions(1);
export const xpath = fc.oneof(nodes, any);

function selectors(depth: number, mayHave = true) {
  const formula = one('1|2|odd|EVEN|2n+1|-n + 2|n|3n-1|+2|0n+1', '|');
  const simple = fc.oneof(
    one('.a .b #a [n] [LANG] :lang(a) :scope'),
    text`[${one('class n type lang')}${one('= ~= |= ^= $= *=')}"${one('a|A|b||a b|1', '|')}"${one('| i', '|')}]`,
    text`:${one('first-child last-child only-child first-of-type last-of-type only-of-type empty root checked required any-link')}`,
    text`:nth-${one('child last-child of-type last-of-type')}(${formula})`,
    one('input:disabled input:enabled').map((state) => `:is(${state})`),
    ...(depth
      ? [
          text`:${one('is where not')}(${selectors(depth - 1, mayHave)})`,
          text`:nth-${one('child last-child')}(${formula} of ${selectors(0)})`,
          ...(mayHave ? [text`:has(${one('|> |+ |~ ', '|')}${selectors(depth - 1, false)})`] : []),
        ]
      : []),
  );
  const compound = fc.oneof(one('* div SPAN a foreignObject'), simple, text`${one('* div span')}${simple}`);
  const complex = text`${compound}${several(text`${one(' | |>| + | ~ ', '|')}${compound}`, 2)}`;
  return several(complex, 2, ', ', 1);
}

export const selector = selectors(2);
