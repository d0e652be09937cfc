import { Template } from 'treeloom';
import { component, flush, signal } from 'treeloom/app';
import { race } from './measure.js';

const Counter = component(Template.from('<button tdi="count">0</button>'), () => {
  const count = signal(0);
  return {
    render_count(node) {
      node.content = count.value;
      node.on('click', () => count.value++);
    },
  };
});

const Counters = component(Template.from('<p tdi="row"/>'), (props) => ({
  render_row: (node) => node.repeat((row) => row.include(Counter), Array(props.length).keys()),
}));

/** Gives a function that clicks the next of so many counters, and draws the change. */
function clickerAmong(length) {
  const container = document.body.appendChild(document.createElement('div'));
  Counters.mount(container, { length });
  const buttons = [...container.querySelectorAll('button')];
  let clicks = 0;
  return () => {
    const button = buttons[(clicks++ * 7) % length];
    const before = button.textContent;
    button.click();
    flush();
    if (button.textContent === before) throw new Error('The click was not drawn.');
  };
}

export default () =>
  race({ '10,000 components': clickerAmong(10_000), '1,000 components': clickerAmong(1000) });
