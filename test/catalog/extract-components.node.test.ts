import { expect, test } from 'vitest';
import { extractFrom, method } from './extract-project.ts';

const VUE = `<template>
  <!-- NOTE a heading -->
  <h1 :title="_('Title') as string" @click="say(_('Hi')); done()">{{ $gettext('Cart') }} _('Text')</h1>
  <p v-for="(name, index) in [_('A &amp; B')]" :class="{ a: f(1) }" v-slot="{ a = _('Slot') }">
    {{ ngettext('Fig', 'Figs', n) }}<i v-pre>{{ _('Raw') }}</i>
  </p>
</template>
<script setup lang="ts">
// NOTE a hint
const hint = <string>_('Empty');
</script>
<style lang="scss">a { b { content: "_('Style')" } }</style>
`;
const SVELTE = `<script lang="ts">
  // NOTE a hint
  let hint: string = _('Empty');
</script>
<!-- NOTE a heading -->
<h1 title="a {_('Title')}" onclick={() => say(_('Hi'))}>{$_('Cart')} _('Text')</h1>
{#each list(_('Each')) as item}{@const a = _('Const')}{:else}{ngettext('Fig', 'Figs', n as number)}{/each}
{@html \`<script type="application/ld+json">\${_('Data')}</script>\`}
<style lang="scss">$a: 1; // _('Style')
</style>
`;
const vue = method('vue', 'a.vue');
const svelte = method('svelte', 'a.svelte');

test('Vue: scripts, interpolations and directives', async () => {
  expect((await vue.lines(VUE)).join()).toBe('Title@3,Hi@3,Cart@3,A & B@4,Slot@4,Fig@5,Empty@10');
  expect((await vue.comments(VUE)).flat()).toEqual(['NOTE a heading', 'NOTE a hint']);
});

test('Svelte: scripts, attributes and blocks', async () => {
  expect((await svelte.lines(SVELTE)).join()).toBe('Empty@3,Title@6,Hi@6,Cart@6,Each@7,Const@7,Fig@7,Data@8');
  expect((await svelte.comments(SVELTE)).flat()).toEqual(['NOTE a hint', 'NOTE a heading']);
});

test.each([undefined, { '**': 'javascript' }])('both are read with the mapping %j', async (mapping) => {
  const files = { 'a.vue': "<template>{{ _('A') }}</template>", 'b.svelte': "{_('B')}", 'c.vue': '' };
  const { catalog, warnings } = await extractFrom(files, { mapping });
  expect([catalog.messages.map(({ id }) => id), warnings]).toEqual([['A', 'B'], []]);
});

test('a fault has its line', async () => {
  expect(await vue.failure('<template>\n<p>{{ _("a" }}</p></template>')).toBe('syntax-error@2');
  expect(await vue.failure('\n<script>\n_("a"</script>')).toBe('syntax-error@3');
  expect(await svelte.failure('<p>\n{_("a"}</p>')).toBe('syntax-error@2');
});

test('Vue: what cannot be read is named', async () => {
  const pug = await vue.run(`<template lang="pug">p {{ _('a') }}</template>`);
  const tags = await vue.run(
    '<template><translate>a</translate>\n<p v-translate translate="no">b</p></template>',
  );
  expect([...pug.warnings, ...tags.warnings.sort()]).toEqual([
    expect.stringMatching(/^a.vue:1: .* pug/),
    expect.stringMatching(/^a.vue:1: .*"translate"/),
    expect.stringMatching(/^a.vue:2: .*"translate"/),
  ]);
});
