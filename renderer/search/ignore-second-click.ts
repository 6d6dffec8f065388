/** For a capturing listener where Start and Stop take each other's place, so that a double click presses only one. */
export function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}
