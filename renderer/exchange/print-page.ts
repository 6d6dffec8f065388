/** Opens the browser's print dialog on a page of the backend. */
export async function printInBrowser(address: string): Promise<void> {
  // The last frame has had to stay: some browsers return from print() with their dialog still open.
  document.querySelector('iframe.printed')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'printed',
    src: address,
    inert: true,
  });
  // Not hidden, since Firefox prints nothing of a frame that is not displayed.
  Object.assign(frame.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
  frame.contentWindow!.print();
}
