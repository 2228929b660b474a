import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-inspector')
export class Inspector extends StudioElement {}
