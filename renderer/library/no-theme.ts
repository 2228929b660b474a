import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-no-theme')
export class NoTheme extends StudioElement {}
