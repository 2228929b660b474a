import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-sidebar')
export class Sidebar extends StudioElement {}
