import { expect, onTestFinished, test } from 'vitest';
import { Template } from 'treeloom';
import { container } from '../support/dom.ts';
import { pause } from '../support/user.ts';

function through(markup, ...methods) {
  const element = container();
  const view = Template.from(markup).mount(element, { render_it: methods[0] });
  for (const render_it of methods.slice(1)) view.update({ render_it });
  return element.firstChild;
}

const setting = (properties) => (node) =>
  Object.entries(properties).forEach((pair) => node.setProperty(...pair));

test.each([
  ['<input tdi="it">', { maxLength: 3, minLength: 1, placeholder: 'a', tabIndex: 2, readOnly: true }],
  ['<input tdi="it" value="a" disabled>', { value: 'b', disabled: false }],
  ['<input type="checkbox" tdi="it">', { checked: true, indeterminate: true, value: 'x' }],
  [
    '<a tdi="it" class="a" style="color: blue"></a>',
    { href: '/x', className: 'b', style: 'top: 0', ariaLabel: 'c' },
  ],
  [
    '<label tdi="it"></label>',
    { htmlFor: 'a', hidden: true, draggable: true, contentEditable: 'true', own: 1 },
  ],
  ['<textarea tdi="it">a</textarea>', { value: 'b', rows: 9 }],
  [
    '<select tdi="it"><option>a</option><option selected>b</option><option>c</option></select>',
    { value: 'c' },
  ],
  ['<progress tdi="it"></progress>', { value: 0.5, max: 2 }],
  ['<video tdi="it"></video>', { volume: 0.5, muted: true, loop: true }],
])('properties that are no longer set leave no trace in %s', (markup, properties) => {
  const stateOf = (element) => [
    element.outerHTML,
    ...Object.keys(properties).map((name) => String(element[name])),
  ];
  expect(stateOf(through(markup, setting(properties), () => {}))).toEqual(stateOf(through(markup, () => {})));
});

test('an attribute and its property may take turns, and the property wins over a changed attribute', () => {
  const byAttribute = (title) => (node) => node.setAttribute('title', title);
  const both = (title) => (node) => (node.setProperty('title', 'p'), node.setAttribute('title', title));
  expect(through('<p tdi="it"/>', setting({ title: 'p' }), byAttribute('a')).title).toBe('a');
  expect(through('<p tdi="it"/>', byAttribute('a'), setting({ title: 'p' })).title).toBe('p');
  expect(through('<p tdi="it"/>', both('a'), both('b')).title).toBe('p');
});

test('a slider shows its value once its limits allow it', () => {
  const slider = (max) => (node) => (node.setProperty('value', 150), node.setAttribute('max', max));
  expect(through('<input type="range" tdi="it">', slider(100), slider(200)).value).toBe('150');
});

test("a video that the template mutes is muted, and follows the model's attribute", () => {
  expect(through('<video muted tdi="it"></video>', () => {}).muted).toBe(true);
  expect(through('<div><video muted></video></div>', () => {}).firstChild.muted).toBe(true);
  expect(
    through(
      '<video muted tdi="it"></video>',
      () => {},
      (node) => node.removeAttribute('muted'),
    ).muted,
  ).toBe(false);
});

test('a custom element that is defined late gets its properties through its setters', async () => {
  const element = through(
    '<x-late tdi="it"></x-late>',
    setting({ data: 1, field: 2 }),
    setting({ data: 3, field: 2 }),
  );
  customElements.define(
    'x-late',
    class extends HTMLElement {
      field = 0;
      set data(value) {
        this.textContent = value;
      }
    },
  );
  await pause(0);
  expect([element.textContent, element.field]).toEqual(['3', 2]);
});

test("a custom element's property goes back to its own default", () => {
  customElements.define(
    'x-sized',
    class extends HTMLElement {
      size = 'medium';
    },
  );
  expect(through('<x-sized tdi="it"></x-sized>', setting({ size: 'large' }), () => {}).size).toBe('medium');
});

test("a style that the model sets works under style-src 'self'", async () => {
  const frame = container().appendChild(document.createElement('iframe'));
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="style-src 'self'"><body>`;
  await new Promise((done) => (frame.onload = done));
  const { body } = frame.contentDocument;
  const modelOf = (style) => ({
    render_it: (node) => node.repeat((row) => row.setAttribute('style', style), [1, 2]),
  });
  const widths = () => [...body.children].map((each) => frame.contentWindow.getComputedStyle(each).width);
  const view = Template.from('<p tdi="it"/>').mount(body, modelOf('width: 5px'));
  onTestFinished(() => view.unmount());
  expect(widths()).toEqual(['5px', '5px']);
  view.update(modelOf('width: 7px'));
  expect(widths()).toEqual(['7px', '7px']);
  view.update(modelOf(null));
  expect(widths()).not.toContain('7px');
});

test('elsewhere a style keeps its text, as in a string', () => {
  const styled = (text) => (node) => node.setAttribute('style', text);
  for (const text of ['top:0', 'top: 0px', 'nonsense', '']) {
    expect(through('<p tdi="it"/>', styled('top:0;'), styled(text)).getAttribute('style')).toBe(text);
  }
});

test('a property is written once the children of the same update are there', () => {
  const choosing = (count) => (node) => {
    node.setProperty('selectedIndex', count - 1);
    node.option.repeat((row, index) => void (row.content = index), Array(count).keys());
  };
  expect(through('<select tdi="it"><option tdi="option"/></select>', choosing(1), choosing(3)).value).toBe(
    '2',
  );
});

test('a number that is no longer set goes back to the default', () => {
  expect(
    through('<input type="number" value="1" tdi="it">', setting({ valueAsNumber: 5 }), () => {}).value,
  ).toBe('1');
});
