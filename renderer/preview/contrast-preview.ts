import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-contrast-preview')
export class ContrastPreview extends StudioElement {}
