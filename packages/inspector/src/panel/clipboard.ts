import { h } from '../host/element';

/** Copies text, and says whether it could. `near` keeps the focus. */
export async function copyText(text: string, near: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain HTTP, as when a phone visits a laptop, has only the old way.
    const field = h('textarea', { class: 'unseen', readonly: '' }, text);
    near.after(field);
    field.select();
    const copied = document.execCommand('copy');
    field.remove();
    near.focus();
    return copied;
  }
}
