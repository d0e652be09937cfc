import { describe, expect, test } from 'vitest';
import { Template } from 'treeloom';
import { container } from '../support/dom.ts';
import { click, pause, press, pressKey, type } from '../support/user.ts';

/** Mounts a field whose model takes what `read` makes of each input. */
function following(markup, start, read = (field) => field.value) {
  const element = container();
  const model = {
    value: start,
    render_it(node) {
      node.setProperty('value', this.value);
      node.on('input', (event) => (this.value = read(event.target)));
    },
  };
  const view = Template.from(markup).mount(element, model);
  return { field: element.querySelector('input, textarea, select'), model, view };
}

function mounted(markup, model) {
  const element = container();
  return { view: Template.from(markup).mount(element, model), all: [...element.querySelectorAll('input')] };
}

describe("the model's last word", () => {
  test('waits for every handler on the path, and for listeners of other code', async () => {
    const heard = [];
    const note = (event) => heard.push(event.target.value);
    const { all } = mounted('<form tdi="form"><input tdi="it"></form>', {
      render_form: (node) => node.on('input', note),
      render_it(node) {
        node.setProperty('value', '');
        node.on('input', () => {});
        node.on('input', note);
      },
    });
    all[0].form.parentNode.addEventListener('input', note);
    await type(all[0], 'x');
    expect([heard, all[0].value]).toEqual([['x', 'x', 'x'], '']);
  });

  test.each([true, false])('comes before a dispatch returns, with bubbles: %s', (bubbles) => {
    const { field } = following('<input tdi="it">', '', ({ value }) => value.toUpperCase());
    field.value = 'a';
    field.dispatchEvent(new Event('input', { bubbles }));
    expect(field.value).toBe('A');
  });

  test('comes although other code stops the event', async () => {
    const { field } = following('<p><input tdi="it"></p>', '', () => '');
    field.parentNode.addEventListener('input', (event) => event.stopPropagation());
    await type(field, 'x');
    await expect.poll(() => field.value).toBe('');
  });

  test('waits for `change` where that is what the model follows', async () => {
    let saved = '';
    const { all } = mounted('<input tdi="it"><input>', {
      render_it(node) {
        node.setProperty('value', saved);
        node.on('input', () => {});
        node.on('change', (event) => (saved = event.target.value.trim()));
      },
    });
    await type(all[0], ' fig ');
    expect(all[0].value).toBe(' fig ');
    await click(all[1]);
    expect([saved, all[0].value]).toEqual(['fig', 'fig']);
  });

  test('refuses at once where the model follows `input`, and has a `change` handler too', async () => {
    let digits = '';
    const { all } = mounted('<input tdi="it">', {
      render_it(node) {
        node.setProperty('value', digits);
        node.on('input', (event) => (digits = event.target.value.replace(/\D/g, '')));
        node.on('change', () => {});
      },
    });
    await type(all[0], '1a');
    expect(all[0].value).toBe('1');
  });

  test('waits for async handlers, while other properties follow at once', async () => {
    const answers = [];
    const state = { text: '', busy: false };
    const { all } = mounted('<input tdi="it">', {
      render_it(node) {
        node.setProperty('value', state.text);
        node.setProperty('title', state.busy ? 'Busy' : 'Idle');
        node.on('input', async ({ target: { value } }) => {
          state.busy = true;
          await new Promise((done) => answers.push(done));
          state.text = value.toUpperCase();
        });
      },
    });
    await type(all[0], 'fig');
    const seen = [all[0].title];
    for (const answer of answers) {
      answer();
      await pause();
      seen.push(all[0].value);
    }
    expect(seen).toEqual(['Busy', 'fig', 'fig', 'FIG']);
  });

  test('lets the model change a field whose earlier promises never settle', async () => {
    let text = '';
    let timer;
    const { all, view } = mounted('<input tdi="it">', {
      render_it(node) {
        node.setProperty('value', text);
        node.on('input', async ({ target }) => {
          clearTimeout(timer);
          await new Promise((done) => (timer = setTimeout(done, 200)));
          text = target.value;
        });
      },
    });
    await type(all[0], 'fig');
    await expect.poll(() => text).toBe('fig');
    text = '';
    view.update();
    expect(all[0].value).toBe('');
  });

  test('waits for the next update after a handler with update: false', async () => {
    const { all, view } = mounted('<input tdi="it">', {
      render_it(node) {
        node.setProperty('value', '');
        node.on('input', () => {}, { update: false });
      },
    });
    await type(all[0], 'fig');
    await pause();
    expect(all[0].value).toBe('fig');
    view.update();
    expect(all[0].value).toBe('');
  });

  test('comes after a composition, also for a change from elsewhere', async () => {
    const { field, model, view } = following('<input tdi="it">', '', ({ value }) => value.toUpperCase());
    field.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    model.value = 'other';
    view.update();
    expect(field.value).toBe('');
    field.value = 'ni';
    field.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    await pause();
    expect(field.value).toBe('ni');
    field.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    await expect.poll(() => field.value).toBe('NI');
  });

  test.each([
    ['<input type="number" step="any" tdi="it">', ({ valueAsNumber }) => valueAsNumber],
    ['<input type="number" step="any" tdi="it">', ({ value }) => value && String(Number(value))],
    ['<input inputmode="decimal" tdi="it">', ({ value }) => Number(value)],
  ])('goes by meaning: %s', async (markup, read) => {
    const { field } = following(markup, '', read);
    await type(field, '-10.050');
    expect(field.value).toBe('-10.050');
  });

  test('undoes a refused tick and a refused choice', async () => {
    const refuse = (name, value) => (node) => (node.setProperty(name, value), node.on('change', () => {}));
    const element = container();
    Template.from('<input type="checkbox" tdi="box"><select tdi="size"><option>S<option>M</select>').mount(
      element,
      {
        render_box: refuse('checked', false),
        render_size: refuse('value', 'S'),
      },
    );
    const [box, select] = element.children;
    await click(box);
    select.focus();
    await press('M');
    await expect.poll(() => [box.checked, select.value]).toEqual([false, 'S']);
  });
});

test.each([
  ['upper case', 'AD', 1, 'bc', (text) => text.toUpperCase(), 'ABCD'],
  ['a refused letter', '14', 1, '2x3', (text) => text.replace(/\D/g, ''), '1234'],
  ['groups', '12 56', 2, '34', (text) => text.replace(/ /g, '').replace(/..(?=.)/g, '$& '), '12 34 56'],
])('the caret stays through a correction: %s', async (_, start, caret, keys, correct, expected) => {
  const { field } = following('<input tdi="it">', start, ({ value }) => correct(value));
  field.focus();
  field.setSelectionRange(caret, caret);
  await press(keys);
  expect(field.value).toBe(expected);
});

describe('markup', () => {
  test.each(['<input tdi="it">', '<textarea tdi="it"></textarea>'])(
    'keeps the default of %s',
    async (markup) => {
      const { field, model, view } = following(`<form>${markup}</form>`, 'a');
      model.value = 'b';
      view.update();
      await type(field, 'cd');
      await pressKey('Backspace');
      expect([field.value, field.defaultValue]).toEqual(['bc', 'b']);
      field.form.reset();
      expect(field.value).toBe('b');
    },
  );

  test('never holds a password, not even in a field that is made anew', () => {
    const { field } = following('<input type="password" tdi="it">', 'quince');
    expect([field.value, field.outerHTML]).toEqual(['quince', '<input type="password">']);
  });

  test('keeps the default of a checkbox and a select, so that a reset works', async () => {
    const state = { agreed: false, size: 'M' };
    const { all } = mounted(
      '<form><input type="checkbox" tdi="box"><select tdi="size"><option>S<option>M<option>L</select></form>',
      {
        render_box(node) {
          node.setProperty('checked', state.agreed);
          node.on('change', ({ target }) => (state.agreed = target.checked));
        },
        render_size(node) {
          node.setProperty('value', state.size);
          node.on('change', ({ target }) => (state.size = target.value));
        },
      },
    );
    const [box, select] = all[0].form.elements;
    await click(box);
    select.focus();
    await press('L');
    await expect.poll(() => state).toEqual({ agreed: true, size: 'L' });
    box.form.reset();
    expect([box.checked, select.value]).toEqual([false, 'M']);
  });
});

describe('radio groups', () => {
  test("follow the model when it takes another choice than the user's", async () => {
    let plan = 'a';
    const { all } = mounted('<input type="radio" name="plan" tdi="plan">', {
      render_plan: (node) =>
        node.repeat((row, each) => {
          row.setProperty('checked', each === plan);
          row.on('change', () => (plan = each === 'c' ? 'b' : each));
        }, 'abc'),
    });
    for (const [index, expected] of [
      [2, 1],
      [2, 1],
      [0, 0],
    ]) {
      await click(all[index]);
      expect(all.findIndex(({ checked }) => checked)).toBe(expected);
    }
  });

  test.each(['setProperty', 'setAttribute'])(
    'keep their answers through any change of rows, by %s',
    (method) => {
      const element = container();
      const modelOf = (names) => ({
        render_question: (node) =>
          node.repeat((row, name) => {
            for (const answer of ['yes', 'no']) {
              row[answer][method]('checked', (answer === 'yes') === name < 'c');
              row[answer].setAttribute('name', name);
            }
          }, names),
      });
      const source =
        '<p tdi="question"><input type="radio" name="x" tdi="yes"><input type="radio" name="x" tdi="no"></p>';
      const view = Template.from(source).mount(element, modelOf('abcd'));
      for (const names of ['bcd', 'dcba', 'ac', 'cabd']) {
        view.update(modelOf(names));
        const ticks = [...element.querySelectorAll('input')].map(({ checked }) => checked);
        expect(ticks).toEqual([...names].flatMap((name) => [name < 'c', name >= 'c']));
      }
    },
  );
});

describe('a handler that takes its time', () => {
  const never = () => new Promise(() => {});

  test('does not wipe what is typed after its `change`', async () => {
    let text = '';
    let finish;
    const { all } = mounted('<input tdi="it">', {
      render_it(node) {
        node.setProperty('value', text);
        node.on('change', ({ target }) => ((text = target.value), new Promise((done) => (finish = done))));
      },
    });
    await type(all[0], 'ab');
    await pressKey('Enter');
    await press('cd');
    finish();
    await pause();
    expect(all[0].value).toBe('abcd');
  });

  test('does not keep a submit from emptying the field', async () => {
    let text = '';
    const { all } = mounted('<form tdi="form"><input tdi="it"></form>', {
      render_form: (node) => node.on('submit', (event) => (event.preventDefault(), (text = ''))),
      render_it(node) {
        node.setProperty('value', text);
        node.on('input', ({ target }) => ((text = target.value), never()));
      },
    });
    await type(all[0], 'hi');
    await pressKey('Enter');
    await press('yo');
    expect(all[0].value).toBe('yo');
  });
});

test('the caret stays before a unit that the model adds, and a minus sign can be typed', async () => {
  const weight = following('<input tdi="it">', '', ({ value }) => `${value.replace(/\D/g, '')} kg`).field;
  await type(weight, '52');
  const number = following('<input type="number" tdi="it">', '', ({ value }) => Number(value)).field;
  await type(number, '-3');
  expect([weight.value, weight.selectionStart, number.value]).toEqual(['52 kg', 2, '-3']);
});

test('the caret stays through a correction in an editable element', async () => {
  let text = '';
  const element = container();
  Template.from('<p contenteditable tdi="it"/>').mount(element, {
    render_it(node) {
      node.content = text;
      node.on('input', ({ target }) => (text = target.textContent.toUpperCase()));
    },
  });
  element.firstChild.focus();
  await press('abc');
  expect(element.textContent).toBe('ABC');
});
