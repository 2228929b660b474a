import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-compare-view')
export class CompareView extends StudioElement {}
