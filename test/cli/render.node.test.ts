import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, treeloom } from './treeloom.ts';

const FILES = {
  'page.html': '<!DOCTYPE html>\n<p><xi:include href="parts/city.html"/><br></p>',
  'parts/city.html': '$city',
  'mail.txt': '<$city>',
  'views/layout.html': '[{{include}}]',
  'views/blog/post.html': '{{extend "layout.html"}}{{=city}}',
  'data.json': Buffer.from('\ufeff{"city": "Köln &"}', 'utf16le'),
  'broken.json': '{\r\n "a": 1,\r\n b}',
  'legacy.json': Buffer.from('{\n"city": "Köln"}', 'latin1'),
  'remark.json': '{\n "a":\n // one\n 1}',
  'list.json': '[]',
  'square.txt': '[[include "square-part.txt"]] {{a}}',
  'square-part.txt': '[[="&"]]',
  'angle.txt': '<% if 1 %>a<# b #><% end %>',
  'rest.txt': '${-7 % 3}',
  'out.html': 'old',
};

test.each([
  ['page.html --data data.json', '<!DOCTYPE html>\n<p>Köln &amp;<br></p>'],
  ['page.html -d - --fragment --method xhtml', '<p>1<br /></p>'],
  ['mail.txt -d data.json', '<Köln &>'],
  ['parts/city.html -d data.json --dialect text', 'Köln &'],
  ['views/blog/post.html -p views -d data.json', '[Köln &amp;]'],
  ['mail.txt --lenient', '<>'],
  ['rest.txt --python', '2'],
  ['rest.txt --no-python', '-1'],
])('render %s', (args, stdout) => {
  const result = treeloom(['render', ...args.split(' ')], { cwd: folderWith(FILES), input: '{"city": 1}' });
  expect(result).toEqual({ status: 0, stdout, stderr: '' });
});

test('without --python or --no-python, a result that Python would not give gets a warning', () => {
  expect(treeloom(['render', 'rest.txt'], { cwd: folderWith(FILES) })).toEqual({
    status: 0,
    stdout: '-1',
    stderr: expect.stringContaining('rest.txt:1:6: Python gives another result'),
  });
});

test.each([
  ['square.txt', '[[ ]]', { status: 0, stdout: '&amp; {{a}}' }],
  ['angle.txt', '<% %> <# #>', { status: 0, stdout: 'a' }],
  ['angle.txt', '<%', { status: 1, stderr: expect.stringContaining('must be 4 strings') }],
  ['page.html', '<% %> <# #>', { status: 1, stderr: expect.stringContaining('with --dialect text') }],
])('render %s --delimiters "%s"', (file, list, expected) => {
  expect(treeloom(['render', file, '--delimiters', list], { cwd: folderWith(FILES) })).toMatchObject(
    expected,
  );
});

test('--out and --encoding', () => {
  const cwd = folderWith(FILES);
  const args = ['render', 'mail.txt', '-d', 'data.json', '-o', 'new/mail.txt', '--encoding', 'latin1'];
  expect(treeloom(args, { cwd }).stdout).toBe('');
  expect(readFileSync(join(cwd, 'new/mail.txt'), 'latin1')).toBe('<Köln &>');
});

test.each([
  ['page.html', 'parts/city.html:1:2: "city" is not defined.'],
  ['none.html', 'none.html: There is no such file.'],
  ['page.html -d broken.json', 'broken.json:3:2: This is not JSON: '],
  ['page.html -d legacy.json', 'legacy.json:2: This line is not in utf-8. Save the file as UTF-8.'],
  ['page.html -d remark.json', 'remark.json:3: This is not JSON: '],
  ['page.html -d list.json', 'list.json: Expected an object'],
  ['page.html -p none', 'There is no such folder.'],
])('render %s fails and writes nothing', (args, message) => {
  const cwd = folderWith(FILES);
  const result = treeloom(['render', ...args.split(' '), '-o', 'out.html'], { cwd });
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(readFileSync(join(cwd, 'out.html'), 'utf8')).toBe('old');
});
