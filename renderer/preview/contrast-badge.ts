import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-contrast-badge')
export class ContrastBadge extends StudioElement {}
