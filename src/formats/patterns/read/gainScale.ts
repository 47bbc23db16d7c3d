import type { SampleList } from '../samples';

/** The factor that brings the strongest sample to the gain that the file prints beside it. */
export class GainScale {
  private amplitude: number = 0;
  private gainDb: number = Number.NaN;

  /** Call it after adding a sample. */
  offer(samples: SampleList, gainDb: number): void {
    if (gainDb <= this.gainDb) return;
    this.gainDb = gainDb;
    this.amplitude = samples.amplitude(samples.count - 1);
  }

  applyTo(samples: SampleList): boolean {
    return samples.scaleBy(10 ** (this.gainDb / 20) / this.amplitude);
  }
}
