import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-type-preview')
export class TypePreview extends StudioElement {}
