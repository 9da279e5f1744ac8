/** For when the control that has the focus goes away, and nothing takes its place. */
export function focusPage(): void {
  document.querySelector('main')?.focus();
}
