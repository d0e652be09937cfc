import { expect, test } from 'vitest';
import { bind, effect, flush, signal } from 'treeloom/app';
import { containerWith } from '../support/dom.ts';
import { choose, click, pause, pressKey, type } from '../support/user.ts';
import { define, shown } from './support.ts';

/** A form in which each node is bound to the signal of its name. */
function formWith(markup, values) {
  const signals = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, signal(value)]));
  const methods = Object.keys(values).map((name) => [`render_${name}`, (node) => bind(node, signals[name])]);
  const Form = define(`<form>${markup}</form>`, () => Object.fromEntries(methods));
  const form = shown(Form).element.firstChild;
  const read = () => Object.fromEntries(Object.entries(signals).map(([name, { value }]) => [name, value]));
  return { Form, form, fields: [...form.elements], read, ...signals };
}

const group = (kind, node, values) =>
  values.map((value) => `<input tdi="${node}" name="${node}" type="${kind}" value="${value}">`).join('');
const checked = (fields) => (flush(), fields.map((field) => field.checked));

test.each(['<input tdi="text">', '<textarea tdi="text"/>'])(
  '%s follows keys and its signal',
  async (markup) => {
    const { fields, text } = formWith(markup + markup, { text: 'fi' });
    await type(fields[0], 'gs');
    await pressKey('Backspace');
    expect([text.value, fields[1].value]).toEqual(['fig', 'fig']);
    text.value = null;
    await expect.poll(() => fields[0].value).toBe('');
  },
);

test('an effect can correct what is typed', async () => {
  const { fields, code } = formWith('<input tdi="code">', { code: '' });
  effect(() => void (code.value = code.value.replace(/\D/g, '')));
  await type(fields[0], '1a2b');
  await expect.poll(() => fields[0].value).toBe('12');
});

test('a number field gives numbers or null, and leaves a half-typed number alone', async () => {
  const { fields, size } = formWith('<input tdi="size" type="number" step="any">', { size: 7 });
  fields[0].select();
  await pressKey('Backspace');
  expect(size.value).toBe(null);
  await type(fields[0], '-1.05');
  expect([size.value, fields[0].value]).toEqual([-1.05, '-1.05']);
});

test('a range gives numbers, and a date its text', async () => {
  const markup = '<input tdi="level" type="range" max="500"><input tdi="day" type="date">';
  const { fields, read } = formWith(markup, { level: 200, day: '2027-10-05' });
  fields[0].focus();
  await pressKey('ArrowRight');
  choose(fields[1], '2027-11-06');
  expect(read()).toEqual({ level: 201, day: '2027-11-06' });
});

test('a checkbox gives a boolean', async () => {
  const { fields, ripe } = formWith('<input tdi="ripe" type="checkbox">', { ripe: false });
  await click(fields[0]);
  expect(ripe.value).toBe(true);
  ripe.value = false;
  await expect.poll(() => checked(fields)).toEqual([false]);
});

test('checkboxes share a list, which keeps to numbers even after it was empty', async () => {
  const { fields, ids } = formWith(group('checkbox', 'ids', [1, 2, 3]), { ids: [1] });
  for (const index of [0, 2, 1]) await click(fields[index]);
  expect(ids.value).toEqual([3, 2]);
  ids.value = [1];
  await expect.poll(() => checked(fields)).toEqual([true, false, false]);
});

test('radio buttons follow clicks, arrows and their signal', async () => {
  const { fields, size } = formWith(group('radio', 'size', ['S', 'M', 'L']), { size: null });
  await click(fields[0]);
  await pressKey('ArrowDown');
  expect(size.value).toBe('M');
  size.value = 'S';
  await expect.poll(() => checked(fields)).toEqual([true, false, false]);
  size.value = null;
  expect(checked(fields)).toEqual([false, false, false]);
});

test('a select gives a value, and a multiple one a list', async () => {
  const options = '<option>1<option>2<option>3';
  const markup = `<select tdi="one">${options}</select><select tdi="many" multiple>${options}</select>`;
  const { fields, many, read } = formWith(markup, { one: 1, many: ['1', '3'] });
  fields[0].focus();
  await pressKey('ArrowDown');
  // By keys, since WebKit gives an option no box to aim the mouse at.
  fields[1].focus();
  await pressKey('Home');
  await pressKey('ArrowDown');
  expect(read()).toEqual({ one: 2, many: ['2'] });
  many.value = ['1', '3'];
  await expect.poll(() => [...fields[1].selectedOptions].map(({ value }) => value)).toEqual(['1', '3']);
});

test('a reset brings each signal back, unless it is cancelled', async () => {
  const markup = [
    '<input tdi="text"><input tdi="count" type="number"><select tdi="one"><option>a<option>b</select>',
    group('checkbox', 'uses', ['jam', 'pie']),
    group('radio', 'size', ['S', 'M']),
    group('radio', 'blank', ['x']),
    '<textarea tdi="note"/><button type="reset">Reset</button>',
  ];
  const start = { text: 'fig', count: null, one: 'b', uses: ['jam'], size: 'M', blank: null, note: 'n' };
  const { form, fields, read } = formWith(markup.join(''), start);
  for (const index of [0, 1, 8]) await type(fields[index], '1');
  choose(fields[2], 'a');
  for (const index of [3, 4, 5, 7]) await click(fields[index]);
  const edited = { text: 'fig1', count: 1, one: 'a', uses: ['pie'], size: 'S', blank: 'x', note: 'n1' };

  form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
  await click(fields.at(-1));
  await pause();
  expect(read()).toEqual(edited);
  await click(fields.at(-1));
  await expect.poll(read).toEqual(start);
  expect([...new FormData(form).values()]).toEqual(['jam', 'M']);
  expect([0, 1, 2, 8].map((index) => fields[index].value)).toEqual(['fig', '', 'b', 'n']);
});

test('what was typed before hydration reaches the signal', async () => {
  const { Form, text } = formWith('<input tdi="text" name="text">', { text: 'fig' });
  const served = containerWith(Form.render());
  await type(served.querySelector('input'), 's');
  Form.hydrate(served);
  expect(text.value).toBe('figs');
});

test("a handler of the node's own runs beside bind, and sees the new value", async () => {
  const [text, seen] = [signal(''), []];
  const Field = define('<input tdi="it">', () => ({
    render_it(node) {
      bind(node, text);
      node.on('input', () => seen.push(text.value));
    },
  }));
  await type(shown(Field).element.firstChild, 'ab');
  expect(seen).toEqual(['a', 'ab']);
});
