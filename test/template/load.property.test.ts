import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Template } from 'treeloom';
import { acceptedOf, soup } from '../support/any-input.ts';

const TAGS = soup(
  '<p¦<b¦<tdi¦<tr¦<template¦<svg¦<br¦<script¦<title¦<select¦<table¦<html¦<body¦>¦>¦/>¦</p>¦</b>¦</tdi>¦</script>¦<!--¦-->¦<!doctype html>¦ tdi="a"¦ tdi=b¦ tdi="-"¦ tdi=":a"¦ TDI="-c"¦ tdi="¦ tdi:scope="s"¦ data-tdi-overlay="<o"¦ x=¦"¦\'¦\r\n¦\0¦&¦é',
);
const ANNOTATIONS = fc
  .tuple(fc.constantFrom('tdi', 'tdi:scope', 'tdi:overlay'), soup('-¦+¦*¦:¦=¦<¦>¦.¦a¦b¦é¦1¦ ¦__proto__'))
  .map(([name, value]) => `<p ${name}="${value}">x</p>`);

test.each([
  ['tags', TAGS],
  ['annotations', ANNOTATIONS],
  ['bytes', fc.uint8Array()],
])('any %s give a template that renders, or an error that names the file', (_, sources) => {
  const read = (source) => expect(Template.from(source, { name: 'a.html' }).render({})).toBeTypeOf('string');
  expect(acceptedOf(sources, read, { file: 'a.html' })).toBeGreaterThan(50);
});
