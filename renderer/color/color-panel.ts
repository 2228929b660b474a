import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-color-panel')
export class ColorPanel extends StudioElement {}
