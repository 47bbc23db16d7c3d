import type { Design } from '../../design/schema';
import { useDesignStore } from '../state/designStore';
import { useViewStore } from '../state/viewStore';

/** A lesson's design is thrown away on leaving, so files go to the user's own. */
export function leaveLesson(): void {
  const view = useViewStore.getState();
  if (view.mode === 'learn' || useDesignStore.getState().borrowed) view.set({ mode: 'explore' });
  useDesignStore.getState().giveBack();
}

/** One undo step. */
export function adoptDesign(design: Design): void {
  leaveLesson();
  useDesignStore.getState().setDesign(design, { frequencyIndex: 0 });
  useViewStore.getState().set({ feedIndex: 0 });
}
