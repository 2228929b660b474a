import type { TemplateResult } from 'lit';

/** A view, panel or preview whose code is loaded when it is first shown. */
export interface Lazy {
  load?: () => Promise<unknown>;
  element: TemplateResult;
}

/** The element stays empty until its definition arrives. */
export function lazily({ load, element }: Lazy): TemplateResult {
  void load?.();
  return element;
}
