import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-type-panel')
export class TypePanel extends StudioElement {}
