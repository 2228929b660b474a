import { LitElement, type PropertyValues } from 'lit';
import { storesReadBy } from '../stores/store.ts';

/** An element without a shadow root, so that one style sheet reaches it, that follows the stores it reads. */
export class StudioElement extends LitElement {
  private subscriptions: (() => void)[] = [];

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending) return;
    this.unsubscribe();
    const stores = storesReadBy(() => super.performUpdate());
    if (this.isConnected)
      this.subscriptions = [...stores].map((store) => store.subscribe(() => this.requestUpdate()));
  }

  protected override shouldUpdate(changes: PropertyValues): boolean {
    return this.isConnected && super.shouldUpdate(changes);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe();
  }

  private unsubscribe(): void {
    for (const stop of this.subscriptions.splice(0)) stop();
  }
}
