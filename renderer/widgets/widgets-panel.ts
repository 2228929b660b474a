import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-widgets-panel')
export class WidgetsPanel extends StudioElement {}
