import { expect, test } from 'vitest';
import { HTML, XML } from 'treeloom';
import { MinifyFilter } from 'treeloom/minify';
import { CDATAFilter, JSInlineFilter } from 'treeloom/script';

test('the filters work on a stream, and leave its source alone', () => {
  const html = '<p>Figs</p><script> if (a < b) { go( 1 ); } </script><script> </script>';
  const stream = HTML(html);
  expect(stream.pipe(new MinifyFilter(), new CDATAFilter()).render()).toBe(
    '<p>Figs</p><script><!--//--><![CDATA[//><!--\na<b&&go(1);\n//--><!]]></script>',
  );
  expect(stream.pipe(new JSInlineFilter((script) => script.trim())).render()).toBe(
    '<p>Figs</p><script>if (a < b) { go( 1 ); }</script>',
  );
  expect(stream.render()).toBe(html);
});

test('a script in XML is read with its CDATA sections', () => {
  const svg = (script) => `<svg xmlns="http://www.w3.org/2000/svg"><script>${script}</script></svg>`;
  const stream = XML(svg('//<![CDATA[\n go( a < b ); \n//]]>'));
  expect(stream.pipe(new MinifyFilter()).render()).toBe(svg('go(a&lt;b);'));
});
