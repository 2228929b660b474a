import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-history-view')
export class HistoryView extends StudioElement {}
