import { argbOf } from '../../color/format.ts';
import type { Hex } from '../../color/rgb.ts';
import { indent } from '../platform/header.ts';

export const INDENT = '    ';

/** Android puts alpha first. */
export const androidColor = (hex: Hex): string => (hex.length > 7 ? `#${argbOf(hex)}` : hex);

/** Names and values are identifiers and numbers of our own making, so none needs escaping. */
export const resource = (tag: string, name: string, value: string | number): string =>
  `<${tag} name="${name}">${value}</${tag}>`;

export function style(name: string, parent: string, items: [string, string | number][]): string[] {
  const lines = items.map(([attribute, value]) => resource('item', attribute, value));
  return [`<style name="${name}" parent="${parent}">`, ...indent(lines, INDENT), '</style>'];
}
