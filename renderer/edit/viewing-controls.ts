import { html, svg, type TemplateResult } from 'lit';
import { filterValues, VISIONS } from '../../shared/color/vision.ts';
import { select } from '../controls/choices.ts';
import { viewing } from '../stores/viewing.ts';

/** The style that shows an element as it looks with the chosen vision. */
export const visionFilter = (): string =>
  viewing.vision.value === 'normal' ? '' : `filter: url(#${viewing.vision.value})`;

export const viewingControls = (): TemplateResult => html`
  <svg class="visually-hidden" aria-hidden="true">
    ${VISIONS.map((vision) => svg`<filter id=${vision}><feColorMatrix values=${filterValues(vision)} /></filter>`)}
  </svg>
  ${select({
    label: 'Preview vision',
    options: [{ value: 'normal', label: 'Normal vision' } as const, ...VISIONS],
    value: viewing.vision.value,
    onChange: (vision) => (viewing.vision.value = vision),
  })}
  ${select({
    label: 'Preview contrast',
    options: ['standardContrast', 'highContrast'],
    value: viewing.highContrast.value ? 'highContrast' : 'standardContrast',
    onChange: (value) => (viewing.highContrast.value = value === 'highContrast'),
  })}
`;
