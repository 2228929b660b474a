import highlighter from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import dart from 'highlight.js/lib/languages/dart';
import json from 'highlight.js/lib/languages/json';
import kotlin from 'highlight.js/lib/languages/kotlin';
import plaintext from 'highlight.js/lib/languages/plaintext';
import xml from 'highlight.js/lib/languages/xml';
import type { GeneratedFile } from '../../shared/targets/target.ts';
import { colorsIn } from '../projects/code-colors.ts';

for (const [name, language] of Object.entries({ css, dart, json, kotlin, plaintext, xml }))
  highlighter.registerLanguage(name, language);

/** A file as highlighted elements, with a chip after each line for the colors that it states. */
export function highlighted({ path, text }: GeneratedFile): HTMLElement {
  const extension = path.split('.').at(-1) ?? '';
  const language = highlighter.getLanguage(extension) ? extension : 'plaintext';
  const colors = text.split('\n').map((line) => colorsIn(line, path));
  const code = document.createElement('code');
  // The highlighter escapes the text, and keeps its lines.
  code.innerHTML = highlighter
    .highlight(text, { language })
    .value.split('\n')
    .map((line, index) => line + '<span class="swatch"></span>'.repeat(colors[index]?.length ?? 0))
    .join('\n');
  const chips = code.querySelectorAll<HTMLElement>('.swatch');
  colors.flat().forEach((color, index) => chips[index]?.style.setProperty('--swatch', color));
  return code;
}
