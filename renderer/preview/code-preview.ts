import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-code-preview')
export class CodePreview extends StudioElement {}
