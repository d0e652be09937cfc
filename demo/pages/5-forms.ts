import { HTMLFormFiller, parse, readForm, serialize } from 'treeloom';
import type { Lab, Page } from '../page.ts';

export const modules = {};

export async function run(lab: Lab): Promise<void> {
  const form = parse(lab.sources.form, { context: 'div' });
  new HTMLFormFiller(await lab.evaluate('options')).run(form);
  lab.show('HTML', serialize(form));
  lab.preview.append(form);

  function showSubmission(): void {
    const entries = [...lab.preview.querySelectorAll('form')].flatMap((each) => [...readForm(each)]);
    lab.show('Submitted', entries.map(([name, value]) => `${name} = ${value}`).join('\n') || 'Nothing.');
  }
  showSubmission();
  lab.preview.addEventListener('input', showSubmission);
}

export const page: Page = {
  summary: 'Puts data into a form, so that templates need no value, checked or selected, and reads it back.',
  editors: [
    { name: 'form', label: 'Form', language: 'html' },
    { name: 'options', label: 'Data and options', language: 'javascript' },
  ],
  tabs: ['HTML', 'Submitted'],
  examples: [
    {
      title: 'Fill a form',
      note: 'Each control takes the value of its name. Change one in the preview, and see the Submitted tab.',
      sources: {
        form: `<form>
  <label>Fruit <input name="fruit"></label>
  <label>Picked <input name="picked" type="date"></label>
  <label>Size
    <select name="size"><option>S<option>M<option>L</select>
  </label>
  <label><input name="ripe" type="checkbox"> Ripe</label>
</form>`,
        options: `export default {
  data: {
    fruit: 'Quince',
    picked: new Date('2027-10-05'),
    size: 'L',
    ripe: true,
  },
};`,
      },
    },
    {
      title: 'Nested data and groups',
      note: 'Names such as tree[age] and tree.kind lead into the data, and a list ticks several boxes.',
      sources: {
        form: `<form>
  <label>Kind <input name="tree.kind"></label>
  <label>Age <input name="tree[age]" type="number"></label>
  <label><input name="uses" type="checkbox" value="jam"> Jam</label>
  <label><input name="uses" type="checkbox" value="pie"> Pie</label>
</form>`,
        options: "export default {\n  data: { tree: { kind: 'Fig', age: 0 }, uses: ['pie'] },\n};",
      },
    },
    {
      title: 'Errors',
      note: 'Each message is tied to its control, for screen readers too. It goes into data-error-for, or else after the control.',
      sources: {
        form: `<form>
  <p data-error-for="order" role="alert"></p>
  <label>E-mail <input name="user[email]"></label>
  <label>Jars <input name="jars" type="number"></label>
</form>`,
        options: `export default {
  data: { user: { email: 'guest@' }, jars: 40 },
  errors: {
    order: 'Your order was not sent.',
    user: { email: 'This is no e-mail address.' },
    jars: ['We have only 12 left.', 'Order by the box of 6.'],
  },
};`,
        css: `[data-error-for] { color: light-dark(firebrick, salmon) }
[aria-invalid='true'] { border: 2px solid indianred }`,
      },
    },
    {
      title: 'After a failed submission',
      note: 'Passwords are never sent back unless you ask. With clear, a box that was not sent is unticked.',
      sources: {
        form: `<form>
  <label>User <input name="user"></label>
  <label>Password <input name="secret" type="password"></label>
  <label><input name="news" type="checkbox" checked> Newsletter</label>
</form>`,
        options:
          "export default {\n  data: new URLSearchParams('user=guest&secret=figs'),\n  clear: true,\n};",
      },
    },
  ],
};
