import { HtmlBasePlugin } from '@11ty/eleventy';
import freshfind from 'freshfind/eleventy';

export const config = { pathPrefix: '/garden/' };

export default function (eleventy) {
  eleventy.addPlugin(freshfind);
  // It puts the prefix before every URL that it sees.
  eleventy.addPlugin(HtmlBasePlugin);
}
