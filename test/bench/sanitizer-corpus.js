// Fixed inputs for the sanitizer's benchmark. A sanitizer's time follows the tags and attributes of a page
// more than its length, so these are as dense with them as real manuals, news sites and e-mails are.

export const COMMENT =
  '<p>Thanks, this <b>really</b> helped! See <a href="https://example.com/notes?page=2" onclick="track()">my notes</a> and <code>a &lt; b</code>.</p><img src="/smile.png" alt="smile" onerror="alert(1)">';

const WORDS =
  'the of and a to in is for with orchard pear ripens harvest branch graft late season water root keeps winter market grower crate returns value option before between'.split(
    ' ',
  );

// Park and Miller's generator, so that each run gets the same pages.
let seed = 2031;
function below(limit) {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}

const pick = (list) => list[below(list.length)];
const times = (count, part, separator = '\n') => Array.from({ length: count }, part).join(separator);
const words = (count) => times(count, () => pick(WORDS), ' ');
const slug = () => `${pick(WORDS)}-${pick(WORDS)}-${below(1000)}`;

const token = () =>
  `<span class="token-${pick(['keyword', 'string', 'title', 'number'])}">${words(1)}</span>`;
const codeLine = () => `${token()} ${words(1)} = ${token()}(${token()}, () =&gt; ${words(1)});`;
const parameter = () =>
  `<li><code>${words(1)}</code> <a href="types.html#${slug()}" class="type">&lt;${words(1)}&gt;</a> ${words(6)}.</li>`;

function manualSection() {
  const id = slug();
  return `<section>
<h3><code>${words(1)}(${words(1)})</code><span><a class="mark" href="#${id}" id="${id}">#</a></span></h3>
<details class="history"><summary>History</summary><table><tbody><tr><th>Version</th><th>Changes</th></tr>
${times(1 + below(2), () => `<tr><td>v${below(20)}.0</td><td><p>${words(7)}.</p></td></tr>`)}
</tbody></table></details>
<ul>${times(1 + below(4), parameter)}</ul>
${times(1 + below(3), () => `<p>${words(16)} <code>${words(1)}</code> ${words(12)} <a href="#${slug()}"><em>${words(2)}</em></a>.</p>`)}
<pre><code class="language-js">${times(2 + below(5), codeLine)}</code><button class="copy" onclick="copy(this)">Copy</button></pre>
</section>`;
}

const manual = () => `<nav><ul>
${times(80, () => `<li><a href="#${slug()}"><code>${words(2)}</code></a></li>`)}
</ul></nav>
${times(40, manualSection)}`;

const menuItem = () =>
  `<li class="menu__item"><a class="menu__link" href="/${slug()}" data-track="menu"><span>${words(2)}</span></a></li>`;

function teaser() {
  const [path, image] = [`https://news.example/${slug()}`, `https://images.example/${slug()}`];
  return `<article class="teaser teaser--${words(1)}" data-id="${below(100_000)}">
  <div class="teaser__media"><figure>
    <img src="${image}.jpg" srcset="${image}-s.jpg 480w, ${image}-l.jpg 960w" alt="${words(4)}" width="480" height="270" loading="lazy">
    <figcaption><span class="credit">${words(2)}</span></figcaption>
  </figure></div>
  <div class="teaser__body">
    <h3 class="teaser__title"><a href="${path}?from=front&amp;slot=${below(9)}" onclick="track(this)"><span class="kicker">${words(1)}</span> ${words(8)}</a></h3>
    ${times(1 + below(2), () => `<p>${words(14)} &ndash; <strong>${words(2)}</strong>, “${words(8)}”.</p>`)}
    <div class="meta"><time datetime="2031-03-${10 + below(19)}">${words(2)}</time> <a href="${path}#comments" aria-label="Comments"><i class="icon" aria-hidden="true"></i><span>${below(300)}</span></a></div>
  </div>
</article>`;
}

const newsBlock = () => `<section class="block"><div class="grid">
${times(6, teaser)}
</div><div class="advert" style="min-height: 250px"><script>slots.push("${slug()}");</script></div></section>`;

const news =
  () => `<header><nav aria-label="Sections"><ul class="menu">${times(60, menuItem)}</ul></nav></header>
${times(9, newsBlock)}
<footer><ul class="menu">${times(40, menuItem)}</ul></footer>`;

const color = () => pick(['#222222', '#555555', '#1a73e8', '#ffffff']);
const font = () =>
  `font-family: Arial, sans-serif; font-size: ${12 + below(8)}px; line-height: 20px; color: ${color()};`;
const layoutTable = (
  cells,
) => `<table role="presentation" cellspacing="0" cellpadding="0" border="0" width="100%"><tr>
${cells}
</tr></table>`;

const mailColumn =
  () => `<td valign="top" width="50%" class="column" style="padding: ${below(20)}px 10px; background-color: ${color()};">
  <!--[if mso]><table><tr><td width="300"><![endif]-->
  <img src="https://mail.example/${slug()}.png" width="280" alt="${words(2)}" border="0" style="width: 100%; max-width: 280px; height: auto;">
  ${times(1 + below(3), () => `<p class="MsoNormal"><span style="${font()}">${words(18)}&nbsp;<b>${words(2)}</b><o:p></o:p></span></p>`)}
  ${layoutTable(`<td align="center"><a href="https://mail.example/go?to=${slug()}&amp;source=letter" target="_blank" style="${font()} text-decoration: none;">${words(2)}</a></td>`)}
  <!--[if mso]></td></tr></table><![endif]-->
</td>`;

const mail = () => `<style>${times(20, () => `.${slug()} { ${font()} }`)}</style>
<center>${layoutTable(`<td>${times(14, () => layoutTable(times(2, mailColumn)))}</td>`)}</center>`;

export const PAGES = { 'a manual': manual(), 'a news page': news(), 'an e-mail': mail() };
