import type { Data, Layout } from 'plotly.js';

/** What Plotly draws. */
export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}
