import { expect, test } from 'vitest';
import { HTML, Transformer } from 'treeloom';

const placesOf = (stream) =>
  [...stream].map(
    ({ kind, name, pos }) => `${kind} ${name ?? ''} ${pos ? `${pos.line}:${pos.column}` : '-'}`,
  );

test('events know their place, and implied tags have none', () => {
  expect(placesOf(HTML('\ufeff<table>\r\n <tr><td>a &amp; b</td><!--c--></table>'))).toEqual([
    'start table 1:1',
    'text  1:8',
    'start tbody -',
    'start tr 2:2',
    'start td 2:6',
    'text  2:10',
    'end td 2:19',
    'comment  2:24',
    'end tr -',
    'end tbody -',
    'end table 2:32',
  ]);
});

test('so do a doctype, and text that the parser moves', () => {
  const places = placesOf(HTML('\n<!doctype html><table>a<tr></table>'));
  expect(places).toEqual(expect.arrayContaining(['doctype html 2:1', 'text  2:23', 'start table 2:16']));
});

test('asking for places does not change the tree', () => {
  const stream = HTML('<b>1<p>2<i>3</i>4<br>5</b>6</p>7<table>8<tr>9</table><template>a</template>');
  expect(stream.pipe((events) => events).render()).toBe(stream.render());
});

test('places last through filters and select', () => {
  const stream = HTML('<p>\n<b>a</b></p>', { file: 'page.html' });
  const [start] = stream.pipe((events) => events, new Transformer('b').attr('id', 'x')).select('b');
  expect(start.pos).toEqual({ file: 'page.html', line: 2, column: 1 });
});
