const CONTROLS = `<input id="a"><input id="b" required readonly><textarea id="c" disabled></textarea>
  <input id="d" type="checkbox"><fieldset disabled><input id="e" required></fieldset><select id="f"></select>
  <div id="g" contenteditable><b id="h"></b><i id="i" contenteditable="false"><u id="j"></u></i></div><p id="k">`;
const TEXTS = `<div id="a" dir="RTL"><p id="b"></p><p id="c" dir="ltr"></p><p id="d" dir="up"></p><input id="e" type="tel">
  <p id="f" dir="auto">12</p><bdi id="g">fig</bdi></div><p id="h" dir="auto"><b dir="ltr">a</b><style>a{}</style>1. <i id="i">תאנה</i> a</p>
  <input id="j" dir="auto" value="تين">`;

/** Markup, a selector, and the ids of its matches. */
export const AS_IN_A_BROWSER = [
  ['<a id="a" href=""></a><a id="b"></a><area id="c" href="/"><link id="d" href="/">', ':link', 'ac'],
  [CONTROLS, ':optional', 'acdf'],
  [CONTROLS, ':read-write', 'agh'],
  [CONTROLS, ':read-only', 'bcdefijk'],
  ['<input id="a" type="hidden" required><input id="b" type="file" required>', ':required', 'b'],
  [TEXTS, ':dir(rtl)', 'abdhij'],
  [TEXTS, ':dir(LTR)', 'cefg'],
  ['<select><option id="a" disabled><option id="b"><option id="c"></select>', ':checked', 'b'],
  [
    '<select><option id="a" selected><option id="b" selected></select><select size="2"><option id="c"></select>',
    ':checked',
    'b',
  ],
  [
    '<form><input id="a" type="radio" name="r" checked><input id="b" type="radio" name="r" checked></form>',
    ':checked',
    'b',
  ],
  ['<p id="a">', ':target', ''],
];
