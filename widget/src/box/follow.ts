import type { Box, SelectDetail } from './box.ts';
import { addRecentSearch } from './recent.ts';

export function isPlainClick(event: MouseEvent): boolean {
  return !(event.button || event.ctrlKey || event.metaKey || event.shiftKey);
}

/** Handles a click on any of the box's links. A listener that cancels an event, such as a router, takes over. */
export function followLink(box: Box, event: MouseEvent, selected?: SelectDetail): void {
  // The right button opens a menu, not the link.
  if (event.button > 1) return;
  const url = (event.currentTarget as HTMLAnchorElement).href;
  if (selected?.query) addRecentSearch(selected.query);
  if ((selected && !box.emit('select', selected)) || (url && isPlainClick(event) && !box.emit('navigate', { url }))) {
    event.preventDefault();
  }
}
