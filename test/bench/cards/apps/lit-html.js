import { html, nothing, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';

const byline = (author) => html`
  <span class="byline">
    Written by <a href=${author.url} rel="author">${author.name}</a>
  </span>
`;

export default function start(container) {
  let cards = [];

  function check(card, event) {
    card.done = event.target.checked;
    set(cards);
  }

  const cardOf = (card) => html`
    <article class=${card.done ? 'card done' : 'card'}>
      <header>
        <h2><a href=${card.url} title=${card.hint} aria-label=${`Read ${card.title}`}>${card.title}</a></h2>
        ${card.isNew ? html`<span class="badge">New</span>` : nothing}
      </header>
      <label>
        <input type="checkbox" .checked=${card.done} @change=${(event) => check(card, event)}>
        Done
      </label>
      <ul class="tags">
        ${card.tags.map((tag) => html`<li>${tag}</li>`)}
      </ul>
      <footer>${byline(card.author)}</footer>
    </article>`;

  function set(given) {
    cards = given;
    const items = repeat(cards, (card) => card.id, cardOf);
    render(html`<section class="cards">${items}</section>`, container);
  }

  set([]);
  return { set };
}
