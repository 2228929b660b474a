import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-shape-panel')
export class ShapePanel extends StudioElement {}
