// What `browser/` imports from a site's generator, which this checkout does not install.
declare module '@docusaurus/*';
declare module 'react';
declare module 'virtual:freshfind/box';
declare module 'vitepress';
declare module 'vue';
