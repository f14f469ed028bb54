// A button that copies a snippet.

/** @param {HTMLElement} snippet */
function allowCopying(snippet) {
  const text = snippet.querySelector('pre');
  const copy = button('Copy', async () => {
    try {
      await navigator.clipboard.writeText(text.textContent);
      copy.textContent = 'Copied';
    } catch {
      // A page served without https has no clipboard, and a browser may refuse it.
      getSelection().selectAllChildren(text);
      copy.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    }
    setTimeout(() => (copy.textContent = 'Copy'), 2000);
  });
  Object.assign(copy, { className: 'copy', ariaLive: 'polite' });
  snippet.prepend(copy);
}
