// The entry of widget.js: loading it defines the element.
import { createClient, defineElement } from './library.ts';

export { createClient };

defineElement();
