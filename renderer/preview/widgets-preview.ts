import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-widgets-preview')
export class WidgetsPreview extends StudioElement {}
